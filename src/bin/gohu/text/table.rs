//! Tables.

/// Lays out `rows` in indented columns: text to the left, numbers to the right.
pub fn table<const N: usize>(head: [&str; N], rows: &[[String; N]]) -> String {
    let is_numeric =
        |cell: &str| cell.starts_with(|first: char| first.is_ascii_digit() || first == '-');
    let head = head.map(String::from);
    let all = || std::iter::once(&head).chain(rows);
    let columns: [(usize, bool); N] = std::array::from_fn(|column| {
        let width = all().map(|row| row[column].chars().count()).max().unwrap_or(0);
        (width, rows.iter().all(|row| is_numeric(&row[column])))
    });
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(columns).map(|(cell, (width, numeric))| match numeric {
            true => format!("  {cell:>width$}"),
            false => format!("  {cell:<width$}"),
        });
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    all().map(line).collect()
}

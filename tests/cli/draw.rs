use crate::harness::*;

/// The tooltips of a picture, after checking that it is well-formed and refers to nothing outside.
fn tooltips(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let mut links = document.descendants().filter_map(|node| node.attribute("href"));
    assert!(links.all(|link| link.starts_with('#')) && !svg.contains("NaN"));
    let titles = document.descendants().filter(|node| node.has_tag_name("title"));
    titles.map(|node| node.text().unwrap().to_owned()).collect()
}

#[test]
fn the_readmes_picture_is_what_the_command_draws() {
    let stored = std::fs::read_to_string(project_file("docs/sample-2.svg")).unwrap();
    assert!(
        gohu("draw", SAMPLE_2).ok() == stored,
        "run: gohu draw samples/sample-2.in -o docs/sample-2.svg"
    );
}

#[test]
fn every_tower_and_mast_has_a_tooltip_before_and_after() {
    let svg = gohu("draw", SAMPLE_2).ok();
    let tips = tooltips(&svg);
    assert_eq!(tips.len(), 2 * 9);
    assert_has(
        &tips.join("\n"),
        &["Gohu's tower: x 1, f 100, h 5 → 4", "Mast 3: x 8, h 6, removed"],
    );
    assert_has(&svg, &["After: you 650 − Gohu 430 = 220"]);
}

#[test]
fn takes_a_users_plan_and_a_zoom() {
    assert_has(&gohu("draw --remove all", SAMPLE_2).ok(), &["After: you 0 − Gohu 0 = 0"]);
    for (zoom, objects) in
        [("--from 3 --to 6", 3), ("--from 9", 2), ("--to 1", 1), ("--from 500", 0)]
    {
        assert_eq!(tooltips(&gohu(&format!("draw {zoom}"), SAMPLE_2).ok()).len(), 2 * objects);
    }
    gohu("draw --from 6 --to 3", SAMPLE_2).refused(&["--from 6", "--to 3"]);
}

#[test]
fn the_largest_contest_inputs_stay_under_two_megabytes() {
    // The longest tooltips, and a path with the most corners.
    let towers = (0..4_000).map(|index| format!("{} 100 9999\n", 200_000 + 200 * index + 7));
    let masts = (0..2_000).map(|index| format!("{} 10000\n", 200_000 + 401 * index));
    let worst: String =
        ["2000 2000 2000\n".to_owned()].into_iter().chain(towers).chain(masts).collect();
    for input in
        [worst, gohu("generate --shape sparse", "").ok(), gohu("generate --shape comb", "").ok()]
    {
        let svg = gohu("draw --remove none", &input).stdout;
        assert!(svg.len() < 2_000_000, "{} bytes", svg.len());
        assert_eq!(tooltips(&svg).len(), 2 * 6_000);
    }
}

#[test]
fn the_size_does_not_follow_the_coordinates() {
    let far_apart = "1 1 2 1 1 100000 1000000000 1 100000 1 100000 1000000000 100000";
    for (input, objects) in [("0 0 0", 0), (far_apart, 4)] {
        let svg = gohu("draw", input).ok();
        assert!(svg.len() < 12_000 && tooltips(&svg).len() == 2 * objects, "{svg}");
    }
}

#[test]
fn an_existing_file_is_replaced_only_on_success() {
    let folder =
        Folder::new().with("good.in", SAMPLE_2).with("bad.in", "3 2").with("out.svg", "old");
    folder.gohu("draw bad.in -o out.svg").refused(&["bad.in"]);
    folder.gohu("draw good.in --remove 9 -o out.svg").refused(&["no mast 9"]);
    assert_eq!(folder.read("out.svg"), "old");
    folder.gohu("draw good.in -o nowhere/out.svg").refused(&["nowhere/out.svg", "cannot write"]);
    assert_eq!(folder.gohu("draw good.in -o out.svg").ok(), "");
    assert_eq!(folder.read("out.svg"), gohu("draw", SAMPLE_2).ok());
}

#[test]
fn the_input_is_never_drawn_over() {
    let folder = Folder::new().with("case.in", SAMPLE_2);
    folder.gohu("draw case.in -o ./case.in").refused(&["is the input"]);
    assert_eq!(folder.read("case.in"), SAMPLE_2);
}

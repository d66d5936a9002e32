//! Properties of the reader. Its messages are pinned in `cli/input.rs`.

#[allow(dead_code)] // Only the random inputs are needed.
#[path = "common/reference.rs"]
mod reference;

use gohu::{Instance, ReadErrorKind};
use reference::{Bounds, Random};

/// An input is refused with a printable message, or read to something that reads back the same.
fn check(bytes: &[u8]) {
    match gohu::read(bytes) {
        Ok(reading) => {
            let instance = reading.into_instance();
            assert_eq!(instance.to_string().parse::<Instance>().unwrap(), instance);
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control), "{error}"),
    }
}

#[test]
fn arbitrary_bytes_never_panic() {
    let mut random = Random::new(1);
    for _ in 0..20_000 {
        let mut bytes = random.pick(&[&b""[..], b"\xff\xfe", b"\xfe\xff", b"1 1 1\n"]).to_vec();
        bytes.extend((0..random.up_to(20)).map(|_| random.up_to(255) as u8));
        check(&bytes);
    }
}

#[test]
fn damaged_samples_never_panic() {
    let pieces = [
        "",
        "0",
        "1",
        "000",
        "99999999999",
        " ",
        "\n",
        "\r",
        ",",
        ";",
        "\"",
        "#",
        "-",
        "+",
        ".",
        "é",
        "Title\n",
        "\u{a0}",
        "\u{feff}",
        "\u{9b}",
        "\x1a",
        "\0",
    ];
    let mut random = Random::new(2);
    for _ in 0..100_000 {
        let sample =
            random.pick(&[include_str!("../samples/sample-1.in"), "1,0,1\n2,3,4\n5,6", ""]);
        let mut bytes = sample.as_bytes().to_vec();
        for _ in 0..=random.up_to(4) {
            let start = random.up_to(bytes.len() as u32) as usize;
            let end = bytes.len().min(start + random.up_to(2) as usize);
            bytes.splice(start..end, random.pick(&pieces).bytes());
        }
        check(&bytes);
    }
}

#[test]
fn the_fast_and_the_lenient_reader_agree() {
    let mut random = Random::new(3);
    for _ in 0..2_000 {
        let width = 10u32.pow(1 + random.up_to(8));
        let text = random
            .instance(Bounds { towers: 9, masts: 9, width, f: 1_000, h: 100_000 })
            .to_string();
        let fast = gohu::read(text.as_bytes()).unwrap();
        assert_eq!(fast.clone().into_instance().to_string(), text);
        for separator in ["\t", ",", ";", ", "] {
            let lenient = gohu::read(text.replace(' ', separator).as_bytes()).unwrap();
            assert_eq!(lenient.notices(), fast.notices());
            assert_eq!(lenient.into_instance().to_string(), text);
        }
    }
}

#[test]
fn an_endless_source_is_refused() {
    let error = gohu::read(std::io::repeat(b' ')).unwrap_err();
    assert!(matches!(error.kind(), ReadErrorKind::TooLong), "{error}");
}

#[test]
fn a_flood_of_numbers_is_refused_without_being_counted() {
    for number in ["1 ", "1,", "1\n"] {
        let error = gohu::read(number.repeat(1_000_001).as_bytes()).unwrap_err();
        assert!(
            matches!(error.kind(), ReadErrorKind::TooManyNumbers { expected: 11, .. }),
            "{error}"
        );
    }
}

#[test]
fn a_huge_cell_is_never_read_as_several_numbers() {
    for length in [1_000, 1_001, 2_001, 9_000] {
        let error = gohu::read(format!("{},0", "0".repeat(length)).as_bytes()).unwrap_err();
        assert!(matches!(error.kind(), ReadErrorKind::OutOfRange { .. }), "{error}");
    }
}

use gohu::{Group, Instance};

use crate::harness::*;

const SHAPES: [&str; 24] = [
    "random",
    "sparse",
    "band",
    "all-overlapping",
    "nested",
    "ties",
    "comb",
    "edge-values",
    "highest-score",
    "remove-all",
    "wide",
    "fans",
    "edge-ties",
    "line-ends",
    "rims",
    "outskirts",
    "blocks",
    "far-back",
    "valleys",
    "break-even",
    "camps",
    "slowest",
    "any-scale",
    "mixed",
];

fn generate(args: &str) -> Instance {
    gohu(&format!("generate {args}"), "").ok().parse().unwrap()
}

#[test]
fn help_lists_the_shapes_a_line_each() {
    let help = gohu("generate --help", "").ok();
    let listed = help.lines().filter_map(|line| line.trim().strip_prefix("- ")?.split(':').next());
    assert_eq!(listed.collect::<Vec<_>>(), SHAPES);
}

#[test]
fn every_shape_is_strictly_valid_in_every_group() {
    for shape in SHAPES {
        for group in 1..=4 {
            let input = gohu(&format!("generate --shape {shape} --group {group}"), "").ok();
            assert_has(&gohu(&format!("validate --group {group}"), input).ok(), &[": valid"]);
        }
    }
}

#[test]
fn the_bytes_depend_on_the_arguments_alone() {
    let hash = |text: String| {
        text.bytes().fold(0u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
    };
    let released = [
        ("--group 3 --seed 7", [487_343_572, 4_063_378_766, 2_576_002_177]),
        ("--group 1 --seed 2", [2_120_310_311, 349_235_848, 2_647_107_093]),
        ("--group 2", [3_009_508_834, 3_169_720_422, 3_816_283_486]),
        ("--seed 3", [365_813_019, 4_208_060_901, 2_425_828_073]),
        ("--size 2500", [1_928_453_382, 3_403_188_356, 82_694_365]),
    ];
    for (flags, expected) in released {
        let all = SHAPES.map(|shape| gohu(&format!("generate --shape {shape} {flags}"), "").ok());
        // A new shape gets a hash of its own, so that these need not change.
        assert_eq!(
            [&all[..10], &all[10..22], &all[22..]].map(|inputs| hash(inputs.concat())),
            expected,
            "{flags}"
        );
    }
    assert_ne!(generate("--seed 1"), generate("--seed 2"));
}

#[test]
fn the_size_sets_the_counts() {
    for (size, header) in [("100000", "100000 100000 100000\n"), ("3,5,7", "3 5 7\n")] {
        assert!(gohu(&format!("generate --size {size}"), "").ok().starts_with(header), "{size}");
    }
}

#[test]
fn the_extreme_shapes_reach_the_extremes() {
    assert_eq!(generate("--shape highest-score").best_profit(), 1_999_999_999);
    assert_eq!(generate("--shape remove-all").best_plan().removed().len(), 2_000);
    let edges = generate("--shape edge-values --group 2");
    assert!([1, 1_000_000].iter().all(|&x| edges.towers().iter().any(|tower| tower.x() == x)));
}

#[test]
fn impossible_combinations_are_errors() {
    gohu("generate --group 2 --size 9", "").refused(&["group 2", "1 to 8"]);
    gohu("generate --size 100001", "").refused(&["1 to 100000"]);
    gohu("generate --size 0", "").refused(&["--size 0"]);
    gohu("generate --size 3,4", "").refused(&["A,B,M"]);
    gohu("generate --size 3,0,4", "").refused(&["--size 3,0,4"]);
    gohu("generate --size 2001,1,1", "").refused(&["unequal counts", "1 to 2000"]);
    gohu("generate --shape round", "").refused(&["round", "nested"]);
    gohu("generate --suite data --group 1", "").refused(&["--group"]);
}

#[test]
fn the_suite_has_the_kattis_layout_with_right_answers() {
    let folder = Folder::new();
    assert_eq!(folder.gohu("generate --suite data").code, Some(0));
    assert_eq!(folder.read("data/sample/2.in"), SAMPLE_2);
    for group in Group::ALL {
        let name = format!("data/secret/group{}", group.number());
        assert_has(
            &folder.read(&format!("{name}/testdata.yaml")),
            &[&format!("accept_score: {}\n", group.points())],
        );
        let paths =
            std::fs::read_dir(folder.path(&name)).unwrap().map(|entry| entry.unwrap().path());
        let inputs: Vec<_> = paths.filter(|path| path.extension().unwrap() == "in").collect();
        assert!(inputs.len() > 20);
        for path in inputs {
            let read = |extension| std::fs::read_to_string(path.with_extension(extension)).unwrap();
            let instance: Instance = read("in").parse().unwrap();
            assert!(group.contains(&instance), "{path:?}");
            assert_eq!(read("ans"), format!("{}\n", instance.best_profit()));
        }
    }
}

#[test]
fn the_suite_refuses_a_folder_with_files() {
    let folder = Folder::new().with("data/notes.txt", "mine");
    folder.gohu("generate --suite data").refused(&["data", "not empty"]);
    folder.gohu("generate --suite data/notes.txt").refused(&["notes.txt"]);
    assert_eq!(std::fs::read_dir(folder.path("data")).unwrap().count(), 1);
    assert_eq!(folder.read("data/notes.txt"), "mine");
}

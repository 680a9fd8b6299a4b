use super::{assert_refused, pairs, read};

#[test]
fn labels_come_from_keys_names_and_prefixes() {
    for file in [
        r#"[{"name":"A","x":1,"y":2},{"x":3,"y":4,"name":"B"}]"#,
        r#"[{"id":"A","position":[1,2]},{"id":"B","position":{"y":4,"x":3}}]"#,
        r#"{"A":[1,2],"B":[3,4]}"#,
        r#"{"labels":["A","B"],"points":[[1,2],[3,4]]}"#,
        r#"{"x":[1,3],"y":[2,4],"name":["A","B"]}"#,
        "[('A', 1, 2), (3, 4, 'B')]",
        "[('A', (1, 2)), ('B', (3, 4))]",
        "A(1, 2), B(3, 4)",
        "A: (1, 2)\nB: (3, 4)",
    ] {
        let set = read(file);
        assert_eq!(pairs(&set), [[1.0, 2.0], [3.0, 4.0]], "{file}");
        assert_eq!(set.labels().unwrap_or_default(), ["A", "B"], "{file}");
    }
    assert_eq!(read("Point(1, 2), Point(3, 4)").labels(), None);
    let escaped = read(r#"[{"x":0,"y":0,"label":"\u00e9\ud835\udefc \"]\\ \n"}]"#);
    assert_eq!(escaped.labels().unwrap(), ["é𝛼 \"]\\ \n"]);
}

#[test]
fn one_point_is_a_set() {
    for file in ["[[1,2]]", "[1,2]", "(1, 2)", r#"{"x":1,"y":2}"#, r#"[{"x":1,"y":2}]"#] {
        assert_eq!(pairs(&read(file)), [[1.0, 2.0]], "{file}");
    }
}

#[test]
fn a_broken_value_is_named_with_its_line() {
    assert_refused(&[
        ("[[1,2],\n[3,", "line 2:", "cut short"),
        ("[[1,2],\n[3,4)]", "line 2:", "wrong kind"),
        ("[[1,2]]\n]", "line 2:", "never opened"),
        ("[{\"x\":1,\"y\":2,\n\"name\":\"A", "line 2:", "never closed"),
        ("[[1,2],\n[3]]", "line 2:", "“[3]” is not a point"),
        ("[[1,2],\n[3,,4]]", "line 2:", "missing"),
        ("[[1,2],\n[3,null]]", "line 2:", "“null”"),
        ("[[1,2],\n[NaN,4]]", "line 2:", "not a finite number"),
        ("[[1,2],\n[1e999,4]]", "line 2:", "too large"),
        ("[[1,2],\n[3,4,5]]", "line 2:", "more than two numbers"),
        ("[[1,2],\n7]", "line 2:", "“7” is not a point"),
        ("[[1,2],\n ...\n [3,4]]", "line 2:", "“...”"),
        ("[1,2,3,4]", "line 1:", "more than two numbers"),
        ("[1 2 3; 4 5 6]", "line 1:", "two numbers"),
        ("[{\"x\":1,\"y\":2},\n{\"x\":3}]", "line 2:", "not a point"),
        ("[{\"x\":1,\"y\":2,\"x\":3}]", "line 1:", "both"),
        ("[{\"a\":1,\"b\":2}]", "line 1:", "not a point"),
        ("[[\"1,234\",2]]", "line 1:", "decimal point"),
        ("{\"x\":[1,2],\n\"y\":[3]}", "line 2:", "do not match"),
        ("{\"points\":[[1,2]],\n\"labels\":[\"a\",\"b\"]}", "line 2:", "2 labels for 1 point"),
        ("[]", "the file holds no points", ""),
    ]);
}

use super::{assert_notice, assert_refused, pairs, read};

#[test]
fn transforms_apply_from_the_inside_out_and_end_with_their_group() {
    let set = read(
        r#"<?xml version="1.0"?><!DOCTYPE ipe SYSTEM "ipe.dtd"><ipe version="70218">
        <ipestyle><symbol name="s"><group><use name="mark/disk(sx)" pos="9 9"/></group></symbol></ipestyle>
        <page>
          <!-- <use name="mark/disk(sx)" pos="8 8"/> -->
          <group matrix="0 1 -1 0 100 0"><group matrix="2 0 0 2 0 0">
            <use name="mark/cross(sx)" matrix="1 0 0 1 1 0" pos="1 3"/>
          </group></group>
          <group matrix="5 0 0 5 0 0"/>
          <path>0 0 m 1 1 l</path><use name="arrow/normal(spx)" pos="7 7"/>
          <use name="mark/disk(sx)" pos="1 3"/>
        </page>
        <page><use name="mark/disk(sx)" pos="6 6"/></page></ipe>"#,
    );
    assert_eq!(pairs(&set), [[94.0, 4.0], [1.0, 3.0]]);
    assert_notice(&set, "2 other objects");
    assert_notice(&set, "not page 2");
}

#[test]
fn a_broken_drawing_is_refused() {
    assert_refused(&[
        ("<ipe><page>\n<use name='mark/disk(sx)' pos='1'/></page></ipe>", "line 2:", "2 numbers"),
        ("<ipe><page>\n<group matrix='1 0 0 1 0 nan'/></page></ipe>", "line 2:", "6 numbers"),
        ("<ipe><page>\n<use name='mark/disk(sx)' pos='1 2'/>", "line 2:", "cut short"),
        ("\n<ipe><page>\n<use name='mark/di", "line 3:", "cut short"),
        ("<ipe><page><group>\n</page></ipe>", "line 2:", "“group” is not closed"),
        ("<ipe><page><path>0 0 m</path></page></ipe>", "the drawing has no marks", ""),
        ("<graphml><graph>\n<node id='a'/></graph></graphml>", "line 2:", "no coordinates"),
    ]);
}

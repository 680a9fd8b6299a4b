//! A stable sort by a number, whose sorting code is compiled once.
//!
//! Each use of the standard stable sort adds about 2 kB to the page's download.

/// Lowest first, as [`f64::total_cmp`] orders them. `key` is called once for each item.
pub(crate) fn sort_by_number<T>(items: &mut [T], key: impl FnMut(&T) -> f64) {
    let mut order: Vec<(u64, u32)> = items.iter().map(key).map(sortable).zip(0..).collect();
    order.sort_unstable();
    for place in 0..items.len() {
        // An item that was before this place has been swapped on, to where its entry now says.
        let mut from = order[place].1;
        while (from as usize) < place {
            from = order[from as usize].1;
        }
        order[place].1 = from;
        items.swap(place, from as usize);
    }
}

fn sortable(number: f64) -> u64 {
    if number.is_sign_negative() { !number.to_bits() } else { number.to_bits() | 1 << 63 }
}

#[test]
fn it_agrees_with_the_standard_stable_sort() {
    let numbers = [2.5, -0.0, f64::INFINITY, -1.0, 0.0, 2.5, -7.0, 1e-300, -1.0];
    let mut ours: Vec<(f64, u8)> = numbers.into_iter().zip(0..).collect();
    let mut standard = ours.clone();
    sort_by_number(&mut ours, |item| item.0);
    standard.sort_by(|a, b| a.0.total_cmp(&b.0));
    assert_eq!(ours, standard);
}

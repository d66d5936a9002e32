//! One of the parts that are stacked under the heading.

use svg::node::element::Group;

pub struct Plot {
    pub group: Group,
    /// How far the plot reaches above its origin, and below.
    pub above: f64,
    pub below: f64,
    /// Whether the plot's vertical axis has a break.
    pub is_broken: bool,
}

pub use crate::check::decide;

//! Certified distances between surfaces and curves: every answer is an interval that contains the true value.
#![allow(dead_code)]

pub mod cli;
pub mod distance;
pub mod formats;
pub mod kernel;
pub mod mesh;
mod protocol;
mod server;
mod workspace;

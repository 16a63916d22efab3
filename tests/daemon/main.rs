//! The real binary, over real pipes, sockets and WebSocket.
#![cfg(unix)]

mod changes;
mod command;
mod control;
mod harness;
mod loading;
mod methods;
mod parts;
mod pictures;
mod reference;
mod shapes;
mod shared;
#[cfg(feature = "test-clients")]
mod stock;
mod store;
mod stored;
mod subscriptions;
mod transport;
mod web;

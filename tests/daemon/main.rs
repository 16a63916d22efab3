//! The real binary, over real pipes, sockets and WebSocket.
#![cfg(unix)]

mod command;
mod control;
mod harness;
mod methods;
mod reference;
mod shapes;
mod shared;
mod store;
mod stored;
mod subscriptions;
mod transport;
mod web;

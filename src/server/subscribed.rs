//! The operands of a connection's subscriptions, which `surface/edit` can replace.

use std::sync::{Arc, Mutex, Weak};

use tokio::sync::watch;

use crate::protocol::OperandName;
use crate::workspace::{CachedShape, Operand, lock};

/// One subscription's operands. It hears of each replacement.
pub(super) type Operands = watch::Sender<[Operand; 2]>;

#[derive(Default)]
pub(super) struct Subscribed(Mutex<Vec<Weak<Operands>>>);

impl Subscribed {
    /// They are listed for as long as the result lives.
    pub fn add(&self, operands: [Operand; 2]) -> Arc<Operands> {
        let (operands, mut all) = (Arc::new(Operands::new(operands)), lock(&self.0));
        all.retain(|it| it.strong_count() > 0);
        all.push(Arc::downgrade(&operands));
        operands
    }

    /// Gives the `new` shape to each subscription that has the `old` one under this name.
    pub fn replace(&self, name: OperandName, old: &CachedShape, new: &CachedShape) {
        for operands in lock(&self.0).iter().filter_map(Weak::upgrade) {
            operands.send_if_modified(|[a, b]| match if name == OperandName::A { a } else { b } {
                Operand::Loaded(own) if own.id == old.id => {
                    *own = new.clone();
                    true
                }
                _ => false,
            });
        }
    }
}

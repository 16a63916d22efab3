//! The one `RpcModule` that serves every transport.

use std::sync::LazyLock;

use jsonrpsee::types::ErrorObjectOwned;
use jsonrpsee::{Methods, RpcModule};

use super::message::parse_params;
use super::{Call, Handle, subscription};
use crate::protocol::Failure;
use crate::protocol::methods::{self, with_methods};

/// The module has no context of its own. The middleware puts a [`Call`] into each request's extensions.
pub(super) static METHODS: LazyLock<Methods> = LazyLock::new(|| {
    let mut module = RpcModule::new(());
    register_all(&mut module);
    module.into()
});

trait Register {
    const BULKY: bool = false;

    fn register(module: &mut RpcModule<()>);
}

macro_rules! for_each_method {
    ($($(#[$doc:meta])* $method:ident = $name:literal, $params:ty => $result:ty;)*) => {
        fn register_all(module: &mut RpcModule<()>) {
            $(methods::$method::register(module);)*
        }

        /// Whether a method's result grows with the operands.
        pub(super) fn is_bulky(name: &str) -> bool {
            [$(($name, <methods::$method as Register>::BULKY)),*].contains(&(name, true))
        }
    };
}
with_methods!(for_each_method);

impl<M: Handle> Register for M {
    const BULKY: bool = <M as Handle>::BULKY;

    fn register(module: &mut RpcModule<()>) {
        let registered = module.register_async_method(M::NAME, |params, _, extensions| async move {
            let outcome = async { M::handle(Call::of(&extensions), parse_params::<M>(params)?).await };
            outcome.await.map_err(|error| ErrorObjectOwned::from(Failure::from(error)))
        });
        registered.expect("each method has a name of its own");
    }
}

impl Register for methods::Subscribe {
    fn register(module: &mut RpcModule<()>) {
        subscription::register::<Self, methods::Unsubscribe>(module);
    }
}

impl Register for methods::SubscribeChanges {
    fn register(module: &mut RpcModule<()>) {
        subscription::register::<Self, methods::UnsubscribeChanges>(module);
    }
}

impl Register for methods::SubscribeModel {
    fn register(module: &mut RpcModule<()>) {
        subscription::register::<Self, methods::UnsubscribeModel>(module);
    }
}

impl Register for methods::UnsubscribeModel {
    fn register(_: &mut RpcModule<()>) {}
}

impl Register for methods::UnsubscribeChanges {
    fn register(_: &mut RpcModule<()>) {}
}

impl Register for methods::Unsubscribe {
    /// jsonrpsee registers it with the subscription.
    fn register(_: &mut RpcModule<()>) {}
}

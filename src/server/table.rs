//! The method table: from a method's name and JSON to its handler, and back.

use std::sync::Arc;

use futures_util::FutureExt;
use jsonrpsee::types::{ErrorObject, Id, Params};
use jsonrpsee::{Extensions, MethodCallback, MethodResponse, Methods, ResponsePayload};

use super::sized;
use super::{Call, Handle};
use crate::protocol::methods::{self, Method, with_methods};
use crate::protocol::{self, Failure};
use crate::workspace::{Error, Result};

pub(super) fn methods() -> Methods {
    let mut table = Methods::new();
    macro_rules! register {
        ($($(#[$doc:meta])* $method:ident = $name:literal, $params:ty => $result:ty;)*) => {
            $(register::<methods::$method>(&mut table);)*
        };
    }
    with_methods!(register);
    table
}

fn register<M: Handle>(table: &mut Methods) {
    let callback = Arc::new(|id, params, _, _, extensions| answer::<M>(id, params, extensions).boxed());
    table.verify_and_insert(M::NAME, MethodCallback::Async(callback)).expect("each method has a name of its own");
}

async fn answer<M: Handle>(id: Id<'static>, params: Params<'static>, mut extensions: Extensions) -> MethodResponse {
    let call = extensions.remove::<Call>().expect("a session sends its call along");
    let parsed = sized(params.len_bytes(), move || parse::<M>(params.as_str()));
    let outcome = match parsed {
        Ok(params) => M::handle(call, params).await,
        Err(error) => Err(error),
    };
    match outcome {
        Ok(result) => {
            let bytes = if M::BULKY { usize::MAX } else { 0 };
            sized(bytes, || MethodResponse::response(id, ResponsePayload::success(result), usize::MAX))
        }
        Err(error) => {
            let Failure { code, message, data } = error.into();
            MethodResponse::error(id, ErrorObject::owned(code, message, Some(data)))
        }
    }
}

fn parse<M: Method>(json: Option<&str>) -> Result<M::Params> {
    match json {
        // Lua and PHP write an empty object as an empty array.
        None | Some("[]") => protocol::parse("{}"),
        Some(json) if json.starts_with('{') || M::NAME == methods::Unsubscribe::NAME => protocol::parse(json),
        Some(_) => Err(Error::invalid("the parameters must be one object, with names")),
    }
}

//! Who may use the daemon over HTTP. Every local user, and every page in a browser, can reach a loopback port.

use std::net::IpAddr;

use http::header::{AUTHORIZATION, HOST, ORIGIN};
use http::uri::Authority;
use http::{Request, StatusCode};
use percent_encoding::percent_decode_str;

use crate::workspace::{Error, Result};

/// A secret of 128 random bits.
pub fn new_token() -> Result<String> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(Error::internal)?;
    Ok(format!("{:032x}", u128::from_le_bytes(bytes)))
}

/// Says why a request is refused, if it is. `in_address` allows the token as `?token=`, where browsers set no header.
pub(super) fn refusal<B>(request: &Request<B>, token: &str, in_address: bool) -> Option<(StatusCode, &'static str)> {
    let header = |name| request.headers().get(name).map(|value: &http::HeaderValue| value.to_str().unwrap_or(""));
    let host = header(HOST).or(request.uri().authority().map(Authority::as_str)).unwrap_or("");
    // A page whose name has been pointed at 127.0.0.1 still sends that name.
    if !is_loopback(host) {
        return Some((StatusCode::FORBIDDEN, "the Host must be localhost or a loopback address"));
    }
    let is_own = |origin: &str| origin.strip_prefix("http://").is_some_and(|rest| rest.eq_ignore_ascii_case(host));
    if !header(ORIGIN).is_none_or(is_own) {
        return Some((StatusCode::FORBIDDEN, "pages of another Origin may not use this daemon"));
    }
    let bearer = header(AUTHORIZATION).and_then(|value| value.split_once(' '));
    let bearer = bearer.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")).map(|(_, token)| token.trim());
    let query = request.uri().query().filter(|_| in_address).unwrap_or("");
    let queried = query.split('&').find_map(|pair| pair.strip_prefix("token="));
    // Hashes compare in constant time.
    let good = |given: &str| blake3::hash(given.as_bytes()) == blake3::hash(token.as_bytes());
    // Libraries escape what they put into an address, and people don't.
    let good_in_address = |given| good(given) || good(&percent_decode_str(given).decode_utf8_lossy());
    let admitted = bearer.map_or_else(|| queried.is_some_and(good_in_address), good);
    (!admitted).then_some((StatusCode::UNAUTHORIZED, "send Authorization: Bearer TOKEN"))
}

fn is_loopback(host: &str) -> bool {
    host.parse::<Authority>().is_ok_and(|authority| {
        let name = authority.host().trim_matches(['[', ']']);
        let local = name.eq_ignore_ascii_case("localhost") || name.parse().is_ok_and(|ip: IpAddr| ip.is_loopback());
        local && !host.contains('@')
    })
}

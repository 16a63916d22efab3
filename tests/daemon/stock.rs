//! The daemon against jsonrpsee's own clients, which know nothing of it.

use jsonrpsee::client_transport::ws::{Url, WsTransportClientBuilder};
use jsonrpsee::core::client::{Client, ClientBuilder, ClientT, Error, Subscription, SubscriptionClientT};
use jsonrpsee::core::params::{BatchRequestBuilder, ObjectParams};
use jsonrpsee::rpc_params;
use jsonrpsee_http_client::{HeaderMap, HttpClient};
use serde_json::{Value, json};

use crate::harness::{PATIENCE, assert_near, is_near, with};
use crate::shapes::*;
use crate::web::Site;

fn named(object: Value) -> ObjectParams {
    let mut params = ObjectParams::new();
    object.as_object().unwrap().iter().for_each(|(name, value)| params.insert(name, value).unwrap());
    params
}

fn credentials(site: &Site) -> HeaderMap {
    HeaderMap::from_iter([("authorization".parse().unwrap(), format!("Bearer {}", site.token).parse().unwrap())])
}

async fn websocket(site: &Site) -> Client {
    let address = Url::parse(&format!("ws://{}", site.address)).unwrap();
    let (sender, receiver) =
        WsTransportClientBuilder::default().set_headers(credentials(site)).build(address).await.unwrap();
    ClientBuilder::default().request_timeout(PATIENCE).build_with_tokio(sender, receiver)
}

async fn next_where(subscription: &mut Subscription<Value>, wanted: impl Fn(&Value) -> bool) {
    while !wanted(&tokio::time::timeout(PATIENCE, subscription.next()).await.unwrap().unwrap().unwrap()) {}
}

async fn calls_batches_and_errors(client: &impl ClientT) {
    assert_near(&client.request("distance/compute", named(plates())).await.unwrap(), 0.5);

    let mut batch = BatchRequestBuilder::new();
    for height in [1.0, 2.0] {
        batch.insert("distance/compute", named(json!({"a": square(0.0), "b": square(height)}))).unwrap();
    }
    batch.insert("no/such", rpc_params![]).unwrap();
    let answers: Vec<_> = client.batch_request::<Value>(batch).await.unwrap().into_iter().collect();
    assert_near(answers[0].as_ref().unwrap(), 1.0);
    assert_near(answers[1].as_ref().unwrap(), 2.0);
    assert_eq!(answers[2].as_ref().unwrap_err().code(), -32601);

    let misspelt = named(with(plates(), json!({"tolerence": 1})));
    let Err(Error::Call(error)) = client.request::<Value, _>("distance/compute", misspelt).await else { panic!() };
    assert_eq!((error.code(), error.data().unwrap().get()), (-32602, r#"{"kind":"invalid-params"}"#));
    assert!(error.message().contains("tolerence"));
}

#[tokio::test]
async fn the_http_client_is_served() {
    let site = Site::start();
    let client = HttpClient::builder().set_headers(credentials(&site)).request_timeout(PATIENCE);
    calls_batches_and_errors(&client.build(format!("http://{}", site.address)).unwrap()).await;
}

#[tokio::test]
async fn the_websocket_client_is_served() {
    let site = Site::start();
    calls_batches_and_errors(&websocket(&site).await).await;
}

#[tokio::test]
async fn the_websocket_client_subscribes_and_sees_progress() {
    let (site, folder) = (Site::start(), tempfile::tempdir().unwrap());
    let (client, path) = (websocket(&site).await, folder.path().join("part.obj"));
    let query = named(json!({"a": square(0.0), "b": save(&path, &square(0.5))}));
    let mut subscription = client.subscribe("bounds/subscribe", query, "bounds/unsubscribe").await.unwrap();
    next_where(&mut subscription, |result| is_near(result, 0.5)).await;
    save(&path, &square(1.5));
    next_where(&mut subscription, |result| is_near(result, 1.5)).await;
    let subscriptions =
        async || client.request::<Value, _>("daemon/status", rpc_params![]).await.unwrap()["subscriptions"].take();
    assert_eq!(subscriptions().await, 1);
    subscription.unsubscribe().await.unwrap();
    tokio::time::timeout(PATIENCE, async { while subscriptions().await != 0 {} }).await.unwrap();

    let mut progress = client.subscribe_to_method("$/progress").await.unwrap();
    let query = named(with(plates(), json!({"workDoneToken": "t"})));
    assert_near(&client.request("distance/compute", query).await.unwrap(), 0.5);
    for kind in ["begin", "end"] {
        next_where(&mut progress, |it| it["token"] == "t" && it["value"]["kind"] == kind).await;
    }
}

/** A typed client for frechetd. Every result is an interval that contains the true distance. */

export { Client, type RequestOptions } from "./client";
export { FrechetdError } from "./error";
export { type DaemonOptions, findBinary } from "./launch";
export * from "./protocol";
export { type SubscribeOptions, Subscription } from "./subscription";
export { formatInterval, pack } from "./values";
export { formatDiff } from "./words";

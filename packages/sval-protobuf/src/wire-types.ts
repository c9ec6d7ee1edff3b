// The wire types that plans deal in. A minifier can shorten these names, and not the members of `WireType`.
export const VARINT = 0;
export const LEN = 2;
export const START_GROUP = 3;
export const END_GROUP = 4;

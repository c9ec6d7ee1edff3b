export type { GrpcCallOptions, GrpcTransport } from './client-call.js';
export { defineService, type GrpcMethod, type GrpcService, type MethodDeclaration } from './define-service.js';
export { type GrpcClient, grpcClient } from './grpc-client.js';
export { GrpcError, type GrpcErrorOptions, type GrpcStatusName } from './grpc-error.js';
export { type GrpcHandlers, type GrpcHandlersOptions, grpcHandlers } from './grpc-handlers.js';
export type { GrpcMetadata, GrpcMetadataInit } from './metadata.js';
export type { GrpcCall } from './server-call.js';

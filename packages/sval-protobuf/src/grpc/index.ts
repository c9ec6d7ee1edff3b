export { defineService, type GrpcMethod, type GrpcService, type MethodDeclaration } from './define-service.js';

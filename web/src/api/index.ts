export {
  ApiError,
  asApiError,
  emit,
  listen,
  request,
  type ErrorCode,
  type Operation,
} from "./client.ts";
export { useMutation, useQuery, type Mutation, type Query } from "./hooks.ts";
export type * from "./schema.generated.ts";
export { useSubscription } from "./subscription.ts";
export { upload, type UploadedFile } from "./upload.ts";

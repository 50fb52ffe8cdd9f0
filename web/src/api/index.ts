export {
  ApiError,
  asApiError,
  cookieHeaders,
  emit,
  listen,
  readReply,
  request,
  type ErrorCode,
} from "./client.ts";
export { useMutation, useQuery, type Mutation, type Query } from "./hooks.ts";
export type * from "./schema.generated.ts";
export { useSubscription } from "./subscription.ts";
export { upload, type UploadedFile } from "./upload.ts";

// src/errors.ts
var UserError = class extends Error {
  name = "UserError";
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
  const expected = error instanceof UserError || error instanceof Error && "syscall" in error;
  return !expected && error instanceof Error && error.stack ? error.stack : messageOf(error);
}

export {
  UserError,
  messageOf,
  describeFailure
};

import { getSystemErrorMap } from "node:util";
import { InputError } from "inverse-lyndon";

/** Ends the command with its message, and no stack. */
export class Failure extends Error {}

/** The arguments are at fault, and not what they name. */
export class UsageError extends Failure {}

/** Says where bad input or a refusal by the system came from. Any other error is a fault, and stays. */
export function failureAt(place: string, error: unknown): unknown {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  const cause =
    error instanceof InputError || error instanceof Failure
      ? error.message
      : getSystemErrorMap().get(errno)?.[1];
  return cause && place ? new Failure(`${place}: ${cause}`) : error;
}

/** Such as `a, b or c`. */
export function either(choices: readonly string[]): string {
  return `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

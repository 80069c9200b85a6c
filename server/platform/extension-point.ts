import type { Context } from './context.ts';

export interface Extension {
  point: object;
  value: unknown;
}

/** Lets a feature call on the features above it, which it may not import. They list what they add in `extensions`. */
export class ExtensionPoint<Value> {
  add(value: Value): Extension {
    return { point: this, value };
  }

  /** In the order of the features. */
  in({ runtime }: Context): Value[] {
    return runtime.extensions.filter(({ point }) => point === this).map(({ value }) => value as Value);
  }
}

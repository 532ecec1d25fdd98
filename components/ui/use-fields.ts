import { useState, type Dispatch, type SetStateAction } from 'react';

export interface Binding<Value> {
  name: string;
  value: Value;
  onChange: (value: Value) => void;
}

export interface Fields<Values> {
  values: Values;
  setValues: Dispatch<SetStateAction<Values>>;
  /** Spread onto a field. `name` is the path under which the server reports problems, when it is not the key. */
  bind: <Key extends keyof Values & string>(key: Key, name?: string) => Binding<Values[Key]>;
}

export function useFields<Values extends object>(initial: Values | (() => Values)): Fields<Values> {
  const [values, setValues] = useState(initial);
  return {
    values,
    setValues,
    bind: (key, name = key) => ({
      name,
      value: values[key],
      onChange: (value) => setValues((current) => ({ ...current, [key]: value })),
    }),
  };
}

import { createRequire } from 'node:module';

/** The parts of tau-prolog that the engine uses; the package ships no types. */
export type TauTerm = Var | Num | Struct;

export interface Var {
  id: string;
  ground: false;
}

export interface Num {
  value: number;
  ground: true;
}

/** An atom or a compound. */
export interface Struct {
  id: string;
  args: TauTerm[];
  indicator: string;
  ground: boolean;
}

/** A choice point: all that is left to prove. */
export interface State {
  goal: Struct;
  /** Stays empty: a query's answer is the argument of its last goal. */
  substitution: unknown;
  parent: State | null;
  error?: boolean;
  /** Ours: the values of b_setval/2. */
  globals?: Readonly<Record<string, TauTerm>>;
  /** Ours: tries the next alternative of the first goal. */
  resume?: () => void;
}

export interface Thread {
  points: State[];
  step(): void;
}

export type Procedure = (thread: Thread, point: State, goal: Struct) => void;

export interface Session {
  thread: Thread;
  rules: Record<string, Procedure>;
  flag: Record<string, TauTerm>;
}

interface TauProlog {
  create(): Session;
  type: {
    Var: new (id: string) => Var;
    Num: new (value: number, isFloat: boolean) => Num;
    Term: new (id: string, args?: TauTerm[]) => Struct;
    State: new (goal: Struct) => State;
  };
}

// `import` would first scan the whole CommonJS file for its exports.
export const tau = createRequire(import.meta.url)('tau-prolog') as TauProlog;

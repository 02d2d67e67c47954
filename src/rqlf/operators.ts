/** An operator's priority, and the highest priority that each operand may have. */
export interface Operator {
  priority: number;
  left: number;
  right: number;
}

export const CLAUSE_PRIORITY = 1200;
export const ARGUMENT_PRIORITY = 999;

function table(rows: [priority: number, type: string, names: string][]): ReadonlyMap<string, Operator> {
  return new Map(
    rows.flatMap(([priority, type, names]) => {
      const left = type.startsWith('y') ? priority : priority - 1;
      const right = type.endsWith('y') ? priority : priority - 1;
      return names.split(' ').map((name): [string, Operator] => [name, { priority, left, right }]);
    }),
  );
}

export const INFIX = table([
  [1200, 'xfx', ':- -->'],
  [1100, 'xfy', ';'],
  [1050, 'xfy', '-> *->'],
  [1000, 'xfy', ','],
  [700, 'xfx', '==> = \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >='],
  [500, 'yfx', '+ - /\\ \\/'],
  [400, 'yfx', '* / // mod rem div << >>'],
  [200, 'xfx', '**'],
  [200, 'xfy', '^ :'],
]);

export const PREFIX = table([
  [1200, 'fx', ':- ?-'],
  [1150, 'fx', 'dynamic discontiguous'],
  [900, 'fy', '\\+'],
  [200, 'fy', '- + \\'],
]);

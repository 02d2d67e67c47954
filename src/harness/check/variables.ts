import { printTerm } from '../../rqlf/print.js';
import type { Problem } from '../../rqlf/read.js';
import { isVariable } from '../../rqlf/term.js';
import type { Rule } from '../../transfer/engine.js';
import { nearest } from '../nearest.js';
import { subterms } from '../unify.js';

/** A variable that stands once matches anything, which is rarely what its name was meant to say. */
export function singletons({ head, body, file, line }: Rule): Problem[] {
  const names = [...subterms([head, body])]
    .filter(isVariable)
    .map(printTerm)
    .filter((name) => !name.startsWith('_'));
  return names
    .filter((name) => names.indexOf(name) === names.lastIndexOf(name))
    .map((name) => {
      const meant =
        name.length > 2 &&
        nearest(
          name,
          names.filter((other) => other !== name),
        );
      const slip = meant ? `${meant} if that was meant, ` : '';
      const mend = `write ${slip}'${name}' if it is a word, or _ if any value will do`;
      return { file, line, cause: `singleton variable ${name}`, mend };
    });
}

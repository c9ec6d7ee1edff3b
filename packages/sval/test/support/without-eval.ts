import { t } from '@x/sval';
import { toJson } from '@x/sval/json';

let refusal = 'none';
try {
  new Function('');
} catch (error) {
  refusal = (error as Error).name;
}
console.log(refusal, toJson(t.record({ id: t.u64, tags: t.seq(t.text) }).of({ id: 123n, tags: ['a'] })));

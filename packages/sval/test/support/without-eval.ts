import { t } from '@x/sval';
import { fromJson, toJson } from '@x/sval/json';

let refusal = 'none';
try {
  new Function('');
} catch (error) {
  refusal = (error as Error).name;
}
const Row = t.record({ id: t.u64, tags: t.seq(t.text) });
console.log(refusal, toJson(Row.of(fromJson(Row, '{"tags":["a"],"id":123}'))));

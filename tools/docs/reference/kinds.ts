import { KINDS } from '@loadpath/contracts';
import { schemasOf } from '@loadpath/contracts/kinds';
import { jsonSchemaOf, optionsOf, type Schema } from './schema';

export interface Form {
  /** The name of its page. */
  name: string;
  title: string;
  /** The page of the manual that explains it. */
  manual: string;
  model: Schema;
  result: Schema;
}

/** Each kind of model. A building has two forms, which share few keys. */
export async function modelForms(): Promise<Form[]> {
  const forms: Form[] = [];
  for (const kind of KINDS) {
    const schemas = await schemasOf(kind);
    const [models, results] = [schemas.model, schemas.result].map((it) => optionsOf(jsonSchemaOf(it)));
    for (const [index, model] of models.entries()) {
      const isOnPlans = model.properties?.plans !== undefined;
      const variant = models.length === 1 ? '' : isOnPlans ? ' on free plans' : ' on a grid';
      const name = isOnPlans ? 'free-building' : kind;
      forms.push({ name, title: kind + variant, manual: `../${kind}s.md`, model, result: results[index] });
    }
  }
  return forms;
}

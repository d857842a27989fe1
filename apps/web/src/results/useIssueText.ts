import { type InputIssue, valueAt } from '@loadpath/contracts';
import { capitalised } from '@loadpath/units';
import { wordingOf } from '../forms/form';
import { placeLabel } from '../forms/labels';
import { useDocument, useWorkspace } from '../workspace/hooks';

/** A fault with its place, in the words of the forms. */
export function useIssueText(): (issue: InputIssue) => string {
  const { ui, shape } = useWorkspace();
  const document = useDocument();
  return (issue) =>
    capitalised(
      [placeLabel(ui.hints, shape, document, issue.path), wordingOf(issue, valueAt(document, issue.path))]
        .filter(Boolean)
        .join(': '),
    );
}

import { useEffect, useState } from 'preact/hooks';
import type { Values } from '../../lib/order-code/grammar.ts';
import { fetchData } from '../../lib/site/fetch-data.ts';
import { BuilderForm, type PublishedGrammar } from './BuilderForm.tsx';

export interface BuilderProps {
  designation: string;
  /** `<maker>/<grammar>` */
  file: string;
  values: Values;
}

/** Fetches a part's grammar, and then offers its options. */
export function Builder({ designation, file, values }: BuilderProps) {
  const [grammar, setGrammar] = useState<PublishedGrammar | 'failed'>();
  const load = () => {
    fetchData<PublishedGrammar>(`/data/order-codes/${file}.json`).then(setGrammar, () => {
      setGrammar('failed');
    });
  };
  useEffect(load, []);

  if (grammar === 'failed') {
    return (
      <p class="options error" role="alert">
        The options did not load, so the code above is the standard one.{' '}
        <button type="button" onClick={load}>
          Try again
        </button>
      </p>
    );
  }
  return grammar ? (
    <BuilderForm grammar={grammar} designation={designation} values={values} />
  ) : null;
}

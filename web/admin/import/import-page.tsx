import { SegmentedControl } from '@mantine/core';
import { useState } from 'react';
import { Page } from '../parts/page';
import { useUrlState } from '../parts/url-state';
import { choicesOf } from '../parts/words';
import { useStore } from '../session/store';
import { FileDrop } from './file-drop';
import { FileImport } from './file-import';

export default function ImportPage() {
  const [state, change] = useUrlState();
  const kind = state.kind === 'users' ? 'users' : 'products';
  const [file, setFile] = useState<File>();
  if (!useStore().canChange) return <Page title="Import" note="This key may only read." />;
  const kinds = (
    <SegmentedControl
      aria-label="What the file holds"
      data={choicesOf(['products', 'users'])}
      value={kind}
      onChange={(value) => change({ kind: value }, true)}
    />
  );
  return (
    <Page title="Import" actions={kinds}>
      {file ? (
        <FileImport key={kind} kind={kind} file={file} onClose={() => setFile(undefined)} />
      ) : (
        <FileDrop kind={kind} onFile={setFile} />
      )}
    </Page>
  );
}

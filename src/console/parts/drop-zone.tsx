import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { chosenFiles, droppedFiles } from '../lib/dropped-files.js';

interface Props {
  /** Takes a whole data set: several files, or a folder. Otherwise one image. */
  readonly many?: boolean;
  readonly children: ComponentChildren;
  onFiles(files: File[]): void;
}

export function DropZone({ many = false, children, onFiles }: Props): VNode {
  const [isOver, setOver] = useState(false);
  const take = (files: File[]): void => void (files.length > 0 && onFiles(files));
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    take(chosenFiles(input));
    input.value = '';
  };
  const follow = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer) void droppedFiles(event.dataTransfer).then(take);
  };
  return (
    <fieldset class={`drop ${isOver ? 'over' : ''}`} onDragOver={follow} onDragLeave={follow} onDrop={follow}>
      {children}
      <div class="row">
        <label class="button primary">
          {many ? 'Choose files' : 'Choose an image'}
          <input type="file" multiple={many} accept={many ? undefined : 'image/*'} onChange={choose} />
        </label>
        {many && (
          <label class="button">
            Choose a folder
            <input
              type="file"
              ref={(input) => input?.setAttribute('webkitdirectory', '')}
              onChange={choose}
            />
          </label>
        )}
      </div>
    </fieldset>
  );
}

/** The files of a drop. Those inside folders get their path as their name, as the folders name the classes. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory)
    ? (await Promise.all(entries.map(filesIn))).flat()
    : [...files];
}

export function chosenFiles({ files }: HTMLInputElement): File[] {
  return [...(files ?? [])].map((file) => renamed(file, file.webkitRelativePath || file.name));
}

function renamed(file: File, name: string): File {
  return new File([file], name, { type: file.type });
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [renamed(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: File[][] = [];
  for (;;) {
    const page = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (page.length === 0) return found.flat();
    found.push(...(await Promise.all(page.map(filesIn))));
  }
}

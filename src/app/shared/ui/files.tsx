import { useRef, type ComponentProps } from "react";

interface Props extends ComponentProps<"button"> {
  accept: string;
  multiple?: boolean;
  onFiles(files: [File, ...File[]]): unknown;
}

/** A button that asks for files. */
export function FileButton({ accept, multiple, onFiles, ...button }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          const [first, ...rest] = Array.from(target.files ?? []);
          // Cleared so that the same file can be chosen again once it is corrected.
          target.value = "";
          if (first) onFiles([first, ...rest]);
        }}
      />
    </>
  );
}

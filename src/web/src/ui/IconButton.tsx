const shapes = {
  up: "M10 16V4M5 9l5-5 5 5",
  down: "M10 4v12M5 11l5 5 5-5",
  left: "M12.5 4l-6 6 6 6",
  right: "M7.5 4l6 6-6 6",
  remove: "M5 5l10 10M15 5L5 15",
  link: "M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5h2v2h-2zM15 15h1.5v1.5H15z",
  edit: "M4 16l.8-3.6L13.2 4 16 6.8l-8.4 8.4zM11.4 5.8l2.8 2.8",
};

interface Props {
  icon: keyof typeof shapes;
  label: string;
  /** An inactive button can keep the focus, unlike a disabled one. */
  isInactive?: boolean;
  onClick: (button: HTMLButtonElement) => void;
}

export function IconButton({ icon, label, isInactive, onClick }: Props) {
  return (
    <button
      type="button"
      class="quiet icon"
      title={label}
      aria-label={label}
      aria-disabled={isInactive}
      onClick={(event) => isInactive || onClick(event.currentTarget)}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={shapes[icon]} />
      </svg>
    </button>
  );
}

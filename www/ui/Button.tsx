import type { ComponentProps } from "preact";
import { Icon, type IconName } from "./Icon";

type ButtonProps = ComponentProps<"button"> & {
  icon: IconName;
  label: string;
  /** Shows the label beside the icon, where there is room. */
  worded?: boolean;
};

export function Button({ icon, label, worded, ...rest }: ButtonProps) {
  return (
    <button type="button" class="tool" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
      {worded && <span>{label}</span>}
    </button>
  );
}

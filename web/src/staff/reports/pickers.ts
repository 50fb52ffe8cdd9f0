import type { ComponentType, ReactNode } from "react";
import { ContactsPicker } from "./ContactsPicker.tsx";
import { AnswerPicker } from "./AnswerPicker.tsx";
import { EquityPicker } from "./EquityPicker.tsx";
import { RatePicker, RolePicker } from "./options.tsx";

export interface PickerProps {
  /** Draws the report. Call it once the options are complete. */
  children(options: Record<string, unknown>): ReactNode;
}

/** The controls of the reports that take options. Each keeps its state in the address. */
export const PICKERS: Record<string, ComponentType<PickerProps> | undefined> = {
  contacts: ContactsPicker,
  answers: AnswerPicker,
  equity: EquityPicker,
  task_funnel: RolePicker,
  host_nights: RatePicker,
};

import { useEffect, useState } from "react";

/** A plain value as it was when it last stood still for a moment, so that typing asks the API only at its pauses. */
export function useSettled<Value>(value: Value): Value {
  const json = JSON.stringify(value);
  const [settled, setSettled] = useState(json);
  useEffect(() => {
    const timer = setTimeout(setSettled, 400, json);
    return () => clearTimeout(timer);
  }, [json]);
  return JSON.parse(settled);
}

import { useState } from "react";
import { useLocation } from "wouter";
import { useMutation, type ReviewDecision } from "../../api/index.ts";
import { Button, Form, Radios, TextArea } from "../../ui/index.ts";
import { announce, Heading } from "../shared/StaffPage.tsx";
import { optionsOf, useValues } from "../shared/values.ts";
import type { Changes, Review } from "./ReviewAnswers.tsx";
import { StaffDecideDocument } from "./reviews.generated.ts";
import { useTexts } from "./texts.ts";

export function Decision({ review, changes }: { review: Review; changes: Changes }) {
  const t = useTexts();
  const [, navigate] = useLocation();
  const decide = useMutation(StaffDecideDocument);
  const [decision, setDecision] = useState<ReviewDecision>();
  const [wasTried, setTried] = useState(false);
  const { values, bind } = useValues({ comment: "", remark: "" });
  const written = [...changes]
    .filter(([, comment]) => comment.trim())
    .map(([path, comment]) => ({ path, comment }));
  const isSendingBack = decision === "SEND_BACK";
  const gap = wasTried && !decision ? t.chooseDecision : undefined;

  async function submit() {
    setTried(true);
    if (!decision) return;
    const comment = isSendingBack ? undefined : values.comment;
    if (
      !(await decide.run({
        input: { reviewId: review.id, decision, comment, remark: values.remark, changes: written },
      }))
    )
      return;
    navigate("/reviews");
    announce(t.decided);
  }
  const options = optionsOf(t.decisions)
    .filter(({ value }) => value !== "SEND_BACK" || review.staffActions.includes(value))
    .map((option) => ({ ...option, hint: t.hints[option.value] }));

  return (
    <div className="app-card">
      <Heading>{t.decision}</Heading>
      <Form
        onSubmit={submit}
        error={decide.error}
        problems={gap ? [{ id: "decision", message: gap }] : []}
      >
        <Radios<ReviewDecision>
          id="decision"
          label={t.chooseDecision}
          strong={false}
          error={gap}
          options={options}
          value={decision}
          onChange={setDecision}
          hint={written.length > 0 && t.commentCount(written.length)}
        />
        {!isSendingBack && <TextArea label={t.message} optional rows={3} {...bind("comment")} />}
        <TextArea
          label={t.remark}
          hint={t.remarkHint}
          optional={!isSendingBack}
          rows={3}
          {...bind("remark")}
        />
        <Button
          type="submit"
          variant={decision === "DECLINE" ? "warning" : "primary"}
          pending={decide.pending}
        >
          {t.submit}
        </Button>
      </Form>
    </div>
  );
}

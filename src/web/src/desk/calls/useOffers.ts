import { useEffect, useRef, useState } from "preact/hooks";
import type { Clinic } from "../../clinic/useClinic";
import { tabMemory } from "../../lib/tabMemory";
import { parseOwn } from "../../live/deviceMemory";
import { type Offer, offersFor } from "./offers";

/** The times on show, also through a reload. `release` lets one give way to the latest advice. */
export function useOffers({ desk, view }: Clinic): { offers: Offer[]; release: (clientId: string) => void } {
  const memory = tabMemory(`offers.${desk.id}.${view.date}`);
  const shown = useRef<Offer[] | undefined>(undefined);
  const [, redraw] = useState(0);
  const offers = offersFor(view, shown.current ?? parseOwn<Offer[]>(memory.recall()) ?? []);
  shown.current = offers;
  const text = JSON.stringify(offers);
  useEffect(() => memory.keep(text), [text]);

  function release(clientId: string) {
    shown.current = shown.current?.filter((offer) => offer.clientId !== clientId);
    redraw((count) => count + 1);
  }
  return { offers, release };
}

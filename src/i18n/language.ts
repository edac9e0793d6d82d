import { createContext, useContext } from "react";

export const LANGS = ["en", "ja"] as const;
export type Lang = (typeof LANGS)[number];

/** The first of the browser's languages that the page speaks. */
export const preferredLang = (tags: readonly string[]): Lang =>
  tags.map((tag) => LANGS.find((lang) => lang === tag.toLowerCase().split("-")[0])).find(Boolean) ?? "en";

type Catalogue<Text> = Readonly<Record<Lang, Text>>;

/** The English text gives the type, so a missing translation is a type error. */
export const catalogue = <Text>(en: Text, others: { ja: NoInfer<Text> }): Catalogue<Text> => ({ en, ...others });

export const LangContext = createContext<Lang>("en");

export const useLang = (): Lang => useContext(LangContext);

export const useText = <Text>(texts: Catalogue<Text>): Text => texts[useLang()];

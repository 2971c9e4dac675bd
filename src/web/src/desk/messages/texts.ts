import { texts } from "../../language/define";

export const t = texts("messages", {
  copy: "Copy message",
  sms: "SMS",
  whatsApp: "WhatsApp",
  email: "E-mail",
  askedToStop: "This client has asked for no more messages.",
  noText: "The message needs the service, which cannot be reached.",

  title: "Messages",
  language: "Language",
  languageHint: "Of this desk, and of clients whose own is not known.",
  readersOwn: "Each reader's own",
  country: "Country",
  countryHint: "For numbers that have no country code.",
  noCountry: "Not set",
  send: "Send messages to clients",
  sendsBy: "{channels, select, sms {By SMS.} email {By e-mail.} other {By SMS and e-mail.}} At most {most, number} a day.",
  noProvider:
    "Whoever runs the service has set up no SMS or e-mail. Until then, the buttons beside each call open your own apps with the message filled in.",
  inTrial: "During a trial nothing is sent.",
  linkHour: "Send each client their link",
  never: "Never",
  dayBeforeAt: "The day before, at {time}",
  offers: "Offer an earlier time when a gap opens",
  offersHint: "To one client at a time. Nothing changes until they accept.",

  test: "Send me a test",
  testPhone: "Your mobile number",
  testEmail: "Your e-mail address",
  testNeedsOne: "Enter a number or an address.",
  testSent: "{channel}: sent.",
  testFailed: "{channel}: not sent. {reason}",

  wording: "Wording",
  message: "Message",
  writtenIn: "Written in",
  text: "Text",
  placeholders: "Tap to add:",
  preview: "Preview",
  segments:
    "{characters, plural, one {# character} other {# characters}}, {segments, plural, one {# SMS segment} other {# SMS segments}}",
  wideCharacters: "A character outside the SMS alphabet makes each segment 70 characters long, not 160.",
  useDefault: "Use the standard text",
  edited: "{name} (edited)",

  maxMessagesPerDay:
    "This desk has sent its {most, number} messages for the day. Whoever is not reached shows under “Phone these”.",
  smsCountries: "Some texts were not sent, as the service sends only to these countries: {countries}. See “Phone these”.",
});

/** The messages by their names. */
export const messageNames = texts("messageNames", {
  link: "Their link, before the visit",
  told: "A time to come",
  moved: "A move",
  runningLate: "Running late",
  cancelled: "Cancelled by the practice",
  offered: "An earlier time on offer",
  kept: "Their first time stands",
  test: "A test",
  onTheWay: "On the way",
  linkWindow: "Their link, before a home visit",
  toldWindow: "The time of a home visit",
  movedWindow: "A move of a home visit",
});

export const deliveryStates = texts("deliveryStates", {
  queued: "Sending",
  sent: "Sent",
  delivered: "Delivered",
  failed: "Failed",
  confirmed: "Confirmed",
});

/** Why a message did not arrive. */
export const failures = texts("deliveryFailures", {
  noContact: "The desk has no number or address for them.",
  stopped: "They have asked for no more messages.",
  country: "The service sends no texts to that country.",
  limit: "The day's limit of messages is reached.",
  refused: "The provider refused the message.",
  undelivered: "The message could not be delivered.",
  unknown: "The provider did not answer, so it may or may not have gone.",
  expired: "It could not be sent in time.",
  noAnswer: "The provider cannot be reached.",
  noKey: "The service cannot read their contact.",
  overtaken: "A newer message took its place.",
  notSetUp: "Whoever runs the service has not set this up.",
});

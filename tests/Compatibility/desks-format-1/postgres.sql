--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: desk_days; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.desk_days (
    desk_id text NOT NULL,
    date text NOT NULL,
    ends_at bigint NOT NULL,
    wake_at bigint,
    leased_until bigint NOT NULL,
    has_labels bigint NOT NULL,
    settings text NOT NULL,
    state text NOT NULL
);


--
-- Name: desk_events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.desk_events (
    desk_id text NOT NULL,
    date text NOT NULL,
    id text NOT NULL,
    sequence bigint NOT NULL,
    ticket bigint NOT NULL,
    undone bigint NOT NULL,
    digest text,
    content text NOT NULL
);


--
-- Name: desk_formats; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.desk_formats (
    format bigint NOT NULL
);


--
-- Name: desk_messages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.desk_messages (
    id text NOT NULL,
    desk_id text NOT NULL,
    date text NOT NULL,
    ticket bigint NOT NULL,
    sequence bigint NOT NULL,
    created_at bigint NOT NULL,
    send_at bigint,
    leased_until bigint NOT NULL,
    attempts bigint NOT NULL,
    content text NOT NULL
);


--
-- Name: desks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.desks (
    id text NOT NULL,
    revision bigint NOT NULL,
    version bigint NOT NULL,
    name text NOT NULL,
    auto_tell bigint NOT NULL,
    zone text NOT NULL,
    settings text NOT NULL,
    token_hash text NOT NULL,
    link_key text NOT NULL,
    address text NOT NULL
);


--
-- Data for Name: desk_days; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.desk_days (desk_id, date, ends_at, wake_at, leased_until, has_labels, settings, state) FROM stdin;
s8h9htvf1y3a	2026-02-02	1770048000000	\N	0	0	{"timeZone":"Europe/Amsterdam","opensAt":"09:00","closesAt":"17:00","servers":[{"id":"x","name":"Dr \\u00C5ngstr\\u00F6m","breaks":[{"from":"12:30","minutes":30}]},{"id":"y","closesAt":"13:00"}],"kinds":[{"id":"new","name":"First visit","serviceTime":{"samples":[20,31.5,44]}}],"slotMinutes":20,"noShowProbability":0.1,"idleWeight":0.5,"noticeMinutes":20,"roundToMinutes":5,"serviceTime":{"mean":15,"scv":0.3},"turnoverMinutes":2,"queueOrder":"appointment","lateness":{"mean":-4,"standardDeviation":9},"moves":{"maxPerClient":1}}	{"version":2,"timesVersion":0,"eventCount":1,"messageCount":0,"hours":{"members":{},"absences":[],"returns":[]},"clients":[{"id":"old","ticket":1,"isListed":true,"members":{"finishedAt":"2026-02-02T08:12:00Z","startedAt":"2026-02-02T08:00:00Z"},"booking":{"finishedAt":"2026-02-02T08:12:00Z","startedAt":"2026-02-02T08:00:00Z"},"promises":[],"gaveNotice":false,"ownTaps":0}],"recent":[],"told":{},"due":{}}
s8h9htvf1y3a	2026-03-09	1773068400000	\N	0	1	{"timeZone":"Europe/Amsterdam","opensAt":"09:00","closesAt":"17:00","servers":[{"id":"x","name":"Dr \\u00C5ngstr\\u00F6m","breaks":[{"from":"12:30","minutes":30}]},{"id":"y","closesAt":"13:00"}],"kinds":[{"id":"new","name":"First visit","serviceTime":{"samples":[20,31.5,44]}}],"slotMinutes":20,"noShowProbability":0.1,"idleWeight":0.5,"noticeMinutes":20,"roundToMinutes":5,"serviceTime":{"mean":15,"scv":0.3},"turnoverMinutes":2,"queueOrder":"appointment","lateness":{"mean":-4,"standardDeviation":9},"moves":{"maxPerClient":1}}	{"version":16,"timesVersion":10,"eventCount":20,"messageCount":2,"hours":{"members":{"closesAt":"2026-03-09T15:00:00Z","servers":[{"id":"x","breaks":[{"from":"2026-03-09T11:00:00Z","to":"2026-03-09T11:45:00Z"}]},{"id":"y","opensAt":"2026-03-09T08:15:00Z","breaks":[]}]},"absences":[{"server":"y","from":"2026-03-09T08:20:00Z","until":"2026-03-09T09:00:00Z"}],"returns":[{"server":"y","at":"2026-03-09T08:30:00Z","absenceCount":1}]},"clients":[{"id":"done","ticket":1,"isListed":true,"members":{"appointment":"2026-03-09T08:00:00Z","arrivedAt":"2026-03-09T07:55:00Z","finishedAt":"2026-03-09T08:25:00Z","kind":"First visit","label":"Ann \\u0022\\u674E\\u0022 Lee","server":"x","startedAt":"2026-03-09T08:02:00Z"},"booking":{"appointment":"2026-03-09T08:00:00Z","kind":"First visit","label":"Ann \\u0022\\u674E\\u0022 Lee"},"promises":[],"gaveNotice":false,"latestEventAt":"2026-03-09T08:25:00Z","ownTaps":0},{"id":"moved","ticket":2,"isListed":true,"members":{"appointment":"2026-03-09T10:20:00Z","bookedFor":"2026-03-09T10:00:00Z","label":"Bo","minutes":40,"server":"Dr \\u00C5ngstr\\u00F6m","timesMoved":1},"booking":{"appointment":"2026-03-09T10:00:00Z","label":"Bo","minutes":40,"server":"Dr \\u00C5ngstr\\u00F6m"},"promises":[{"at":"2026-03-09T08:30:00Z","appointment":"2026-03-09T10:20:00Z","movedFrom":"2026-03-09T10:00:00Z"}],"lateUntil":"2026-03-09T10:25:00Z","gaveNotice":false,"latestEventAt":"2026-03-09T08:30:00Z","ownTaps":0},{"id":"gone","ticket":3,"isListed":false,"members":{},"booking":{"appointment":"2026-03-09T10:15:00Z"},"promises":[],"gaveNotice":false,"latestEventAt":"2026-03-09T08:30:00Z","ownTaps":0},{"id":"absent","ticket":4,"isListed":true,"members":{"absent":true,"appointment":"2026-03-09T10:30:00Z"},"booking":{"appointment":"2026-03-09T10:30:00Z"},"promises":[],"gaveNotice":true,"latestEventAt":"2026-03-09T08:30:00Z","ownTaps":1},{"id":"cancelled","ticket":5,"isListed":false,"members":{},"promises":[],"gaveNotice":false,"latestEventAt":"2026-03-09T07:00:00Z","ownTaps":0},{"id":"walkIn","ticket":6,"isListed":true,"members":{"arrivedAt":"2026-03-09T08:20:00Z","eligibleServers":["y"],"label":"=Cy","serviceTime":{"mean":10,"scv":0.5,"family":"gamma"},"turnoverMinutes":5},"place":1.5,"promises":[],"gaveNotice":false,"latestEventAt":"2026-03-09T08:30:00Z","ownTaps":0}],"recent":[{"event":{"id":"ticket-4.01a29bdf25e672dd94f28ab9cadfa639","type":"absent","at":"2026-03-09T08:30:00Z","by":"client","clientId":"absent"},"isUndone":false},{"event":{"id":"back","type":"back","at":"2026-03-09T08:30:00Z","by":"desk","server":"y"},"isUndone":false},{"event":{"id":"calledAway","type":"calledAway","at":"2026-03-09T08:18:00Z","by":"desk","server":"y","from":"2026-03-09T08:20:00Z","until":"2026-03-09T09:00:00Z"},"isUndone":false},{"event":{"id":"dayChanged","type":"dayChanged","at":"2026-03-09T08:30:00Z","by":"desk"},"isUndone":false},{"event":{"id":"undone","type":"undone","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn","eventId":"slip"},"isUndone":false},{"event":{"id":"slip","type":"absent","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn"},"isUndone":true},{"event":{"id":"removed","type":"removed","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"gone"},"isUndone":false},{"event":{"id":"late","type":"late","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"moved","until":"2026-03-09T10:25:00Z"},"isUndone":false},{"event":{"id":"told","type":"told","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"moved","appointment":"2026-03-09T10:20:00Z","hasGoneOut":true},"isUndone":false},{"event":{"id":"started","type":"started","at":"2026-03-09T08:02:00Z","by":"desk","clientId":"done","server":"x"},"isUndone":false},{"event":{"id":"arrived","type":"arrived","at":"2026-03-09T07:55:00Z","by":"desk","clientId":"done"},"isUndone":false},{"event":{"id":"finished","type":"finished","at":"2026-03-09T08:25:00Z","by":"desk","clientId":"done"},"isUndone":false},{"event":{"id":"changed","type":"changed","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn"},"isUndone":false},{"event":{"id":"added","type":"added","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn","place":1.5},"isUndone":false}],"told":{"2":{"sequence":1,"at":"2026-03-09T08:30:00Z","appointment":"2026-03-09T10:20:00Z"}},"due":{}}
\.


--
-- Data for Name: desk_events; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.desk_events (desk_id, date, id, sequence, ticket, undone, digest, content) FROM stdin;
s8h9htvf1y3a	2026-03-09	01a29bdf05467f4eabbe03ce14dd56ae	1	1	0	\N	{"id":"01a29bdf05467f4eabbe03ce14dd56ae","type":"booked","at":"2026-03-09T07:00:00Z","by":"desk","clientId":"done","members":{"appointment":"2026-03-09T08:00:00Z","kind":"First visit","label":"Ann \\u0022\\u674E\\u0022 Lee"}}
s8h9htvf1y3a	2026-03-09	01a29bdf05467936a5312c28ea1369a3	2	2	0	\N	{"id":"01a29bdf05467936a5312c28ea1369a3","type":"booked","at":"2026-03-09T07:00:00Z","by":"desk","clientId":"moved","members":{"appointment":"2026-03-09T10:00:00Z","label":"Bo","minutes":40,"server":"Dr \\u00C5ngstr\\u00F6m"}}
s8h9htvf1y3a	2026-03-09	01a29bdf054679908d77f200dcecb018	3	3	0	\N	{"id":"01a29bdf054679908d77f200dcecb018","type":"booked","at":"2026-03-09T07:00:00Z","by":"desk","clientId":"gone","members":{"appointment":"2026-03-09T10:15:00Z"}}
s8h9htvf1y3a	2026-03-09	01a29bdf05467f168ca258826237dd6d	4	4	0	\N	{"id":"01a29bdf05467f168ca258826237dd6d","type":"booked","at":"2026-03-09T07:00:00Z","by":"desk","clientId":"absent","members":{"appointment":"2026-03-09T10:30:00Z"}}
s8h9htvf1y3a	2026-03-09	01a29bdf05467f219f7de2837a535d5c	5	5	0	\N	{"id":"01a29bdf05467f219f7de2837a535d5c","type":"booked","at":"2026-03-09T07:00:00Z","by":"desk","clientId":"cancelled","members":{"appointment":"2026-03-09T10:45:00Z"}}
s8h9htvf1y3a	2026-03-09	01a29bdf072977d6902f4b827143c68e	6	5	0	\N	{"id":"01a29bdf072977d6902f4b827143c68e","type":"unbooked","at":"2026-03-09T07:00:00Z","by":"desk","clientId":"cancelled"}
s8h9htvf1y3a	2026-02-02	01a29bdf04347bf787452d75df241b15	1	1	0	\N	{"id":"01a29bdf04347bf787452d75df241b15","type":"booked","at":"2026-03-09T07:00:00Z","by":"desk","clientId":"old","members":{"finishedAt":"2026-02-02T08:12:00Z","startedAt":"2026-02-02T08:00:00Z"}}
s8h9htvf1y3a	2026-03-09	added	7	6	0	WRIfijfU3JAuZuYkCVg9HgqyBnxcUuu0YSkt96Gs978=	{"id":"added","type":"added","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn","members":{"arrivedAt":"2026-03-09T08:20:00Z","eligibleServers":["y"],"label":"=Cy","priority":1,"serviceTime":{"mean":10,"scv":0.5,"family":"gamma"}},"place":1.5}
s8h9htvf1y3a	2026-03-09	changed	8	6	0	700p86QWQSTjpgUBPofu9VctY1f0rh1ahtqqw6C3pvM=	{"id":"changed","type":"changed","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn","members":{"turnoverMinutes":5},"clear":["priority"]}
s8h9htvf1y3a	2026-03-09	finished	9	1	0	qADmXSShRHSvYc03cNAi6U2k3kTecsWZ2ZJNVPvq2c0=	{"id":"finished","type":"finished","at":"2026-03-09T08:25:00Z","by":"desk","clientId":"done"}
s8h9htvf1y3a	2026-03-09	arrived	10	1	0	OULbu+eI5wSFodII38FaW8XR6tgE836Qr9x0nBG0O3s=	{"id":"arrived","type":"arrived","at":"2026-03-09T07:55:00Z","by":"desk","clientId":"done"}
s8h9htvf1y3a	2026-03-09	started	11	1	0	SuMOZp/ZhZZtb4Qu8+aLrUCzHXPJQbmarontjbbk2C4=	{"id":"started","type":"started","at":"2026-03-09T08:02:00Z","by":"desk","clientId":"done","server":"x"}
s8h9htvf1y3a	2026-03-09	told	12	2	0	GTKhEsCRX2srhUlv5LgSz8nvnVn8B4LVryj5AUv4+oU=	{"id":"told","type":"told","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"moved","appointment":"2026-03-09T10:20:00Z","hasGoneOut":true}
s8h9htvf1y3a	2026-03-09	late	13	2	0	M+vzQDb2TarASXh8tgN1ohD6B4eot5+z6Q9VFe7vrVU=	{"id":"late","type":"late","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"moved","until":"2026-03-09T10:25:00Z"}
s8h9htvf1y3a	2026-03-09	removed	14	3	0	F0lPooXDTCjtliseJpG102vSje9u0VchjMP6HD1PjIY=	{"id":"removed","type":"removed","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"gone"}
s8h9htvf1y3a	2026-03-09	undone	16	6	0	11U79O+9Ebv12QIIHL928RCVMaJpenOMmD6ZtY/AE1Q=	{"id":"undone","type":"undone","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn","eventId":"slip"}
s8h9htvf1y3a	2026-03-09	slip	15	6	1	RZgFq3eFF+9Faq5UG+1t8h2lWeIvLLQZLCEkD+Po/RU=	{"id":"slip","type":"absent","at":"2026-03-09T08:30:00Z","by":"desk","clientId":"walkIn"}
s8h9htvf1y3a	2026-03-09	dayChanged	17	0	0	CKQrb2+6Fw8vcxWJg8PZfWqtY6wea/vGI4BED6FJeoc=	{"id":"dayChanged","type":"dayChanged","at":"2026-03-09T08:30:00Z","by":"desk","members":{"closesAt":"2026-03-09T15:00:00Z","servers":[{"id":"x","breaks":[{"from":"2026-03-09T11:00:00Z","to":"2026-03-09T11:45:00Z"}]},{"id":"y","opensAt":"2026-03-09T08:15:00Z","breaks":[]}]}}
s8h9htvf1y3a	2026-03-09	calledAway	18	0	0	3iMSnio5Cu6wSbAA19cZIHOtWrsspmXW8RysudVaRLo=	{"id":"calledAway","type":"calledAway","at":"2026-03-09T08:18:00Z","by":"desk","server":"y","from":"2026-03-09T08:20:00Z","until":"2026-03-09T09:00:00Z"}
s8h9htvf1y3a	2026-03-09	back	19	0	0	MtY6ahhy1/Heakr4UKbMpzkK/5g7SCRLjLH8GwwrPDY=	{"id":"back","type":"back","at":"2026-03-09T08:30:00Z","by":"desk","server":"y"}
s8h9htvf1y3a	2026-03-09	ticket-4.01a29bdf25e672dd94f28ab9cadfa639	20	4	0	GROmV7MV5Zi4INx6UttcBL1Ph5g2PqVJteZf3mJAcdo=	{"id":"ticket-4.01a29bdf25e672dd94f28ab9cadfa639","type":"absent","at":"2026-03-09T08:30:00Z","by":"client","clientId":"absent"}
\.


--
-- Data for Name: desk_formats; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.desk_formats (format) FROM stdin;
1
\.


--
-- Data for Name: desk_messages; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.desk_messages (id, desk_id, date, ticket, sequence, created_at, send_at, leased_until, attempts, content) FROM stdin;
msg_01a29bdf18a57cfa80220d19ac448fae	s8h9htvf1y3a	2026-03-09	2	1	1773045000000	1773045001000	0	1	{"id":"msg_01a29bdf18a57cfa80220d19ac448fae","sequence":1,"ticket":2,"type":"client.moved","at":"2026-03-09T08:30:00Z","appointment":"2026-03-09T10:20:00Z","movedFrom":"2026-03-09T10:00:00Z","version":8}
msg_01a29bdf261079cca5d85fde811500ee	s8h9htvf1y3a	2026-03-09	4	2	1773045000000	1773045001000	0	1	{"id":"msg_01a29bdf261079cca5d85fde811500ee","sequence":2,"ticket":4,"type":"client.cancelled","at":"2026-03-09T08:30:00Z","version":16}
\.


--
-- Data for Name: desks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.desks (id, revision, version, name, auto_tell, zone, settings, token_hash, link_key, address) FROM stdin;
s8h9htvf1y3a	19	1	"Elm Street"	1	Europe/Amsterdam	{"timeZone":"Europe/Amsterdam","opensAt":"09:00","closesAt":"17:00","servers":[{"id":"x","name":"Dr \\u00C5ngstr\\u00F6m","breaks":[{"from":"12:30","minutes":30}]},{"id":"y","closesAt":"13:00"}],"kinds":[{"id":"new","name":"First visit","serviceTime":{"samples":[20,31.5,44]}}],"slotMinutes":20,"noShowProbability":0.1,"idleWeight":0.5,"noticeMinutes":20,"roundToMinutes":5,"serviceTime":{"mean":15,"scv":0.3},"turnoverMinutes":2,"queueOrder":"appointment","lateness":{"mean":-4,"standardDeviation":9},"moves":{"maxPerClient":1}}	cBYJHt-1m6483HaC2jqlA674JsHUbWA0HLZfSqehqfQ	VMiO5sORWb3RzKq9SUPjzQ	http://127.0.0.1:35719/
\.


--
-- Name: desk_days desk_days_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desk_days
    ADD CONSTRAINT desk_days_pkey PRIMARY KEY (desk_id, date);


--
-- Name: desk_events desk_events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desk_events
    ADD CONSTRAINT desk_events_pkey PRIMARY KEY (desk_id, date, id);


--
-- Name: desk_formats desk_formats_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desk_formats
    ADD CONSTRAINT desk_formats_pkey PRIMARY KEY (format);


--
-- Name: desk_messages desk_messages_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desk_messages
    ADD CONSTRAINT desk_messages_pkey PRIMARY KEY (id);


--
-- Name: desks desks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desks
    ADD CONSTRAINT desks_pkey PRIMARY KEY (id);


--
-- Name: desk_days_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX desk_days_by_age ON public.desk_days USING btree (has_labels, ends_at);


--
-- Name: desk_days_to_wake; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX desk_days_to_wake ON public.desk_days USING btree (wake_at) WHERE (wake_at IS NOT NULL);


--
-- Name: desk_events_by_ticket; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX desk_events_by_ticket ON public.desk_events USING btree (desk_id, date, ticket, sequence);


--
-- Name: desk_messages_by_ticket; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX desk_messages_by_ticket ON public.desk_messages USING btree (desk_id, date, ticket, sequence);


--
-- Name: desk_messages_in_flight; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX desk_messages_in_flight ON public.desk_messages USING btree (desk_id, leased_until);


--
-- Name: desk_messages_to_send; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX desk_messages_to_send ON public.desk_messages USING btree (send_at) WHERE (send_at IS NOT NULL);


--
-- Name: desk_days desk_days_desk_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desk_days
    ADD CONSTRAINT desk_days_desk_id_fkey FOREIGN KEY (desk_id) REFERENCES public.desks(id) ON DELETE CASCADE;


--
-- Name: desk_events desk_events_desk_id_date_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desk_events
    ADD CONSTRAINT desk_events_desk_id_date_fkey FOREIGN KEY (desk_id, date) REFERENCES public.desk_days(desk_id, date) ON DELETE CASCADE;


--
-- Name: desk_messages desk_messages_desk_id_date_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.desk_messages
    ADD CONSTRAINT desk_messages_desk_id_date_fkey FOREIGN KEY (desk_id, date) REFERENCES public.desk_days(desk_id, date) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--



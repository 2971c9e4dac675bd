using Twilio.Clients;
using Twilio.Rest.Api.V2010.Account;
using static AdaptiveScheduling.Desks.Tests.Sending.SendingClinic;

namespace AdaptiveScheduling.Desks.Tests.Sending;

public sealed class TwilioTests : IDisposable
{
    private readonly FakeTwilio _twilio = new();

    public void Dispose() => _twilio.DisposeAsync().AsTask().GetAwaiter().GetResult();

    [Fact]
    public async Task A_text_is_asked_for_as_Twilios_own_SDK_asks()
    {
        await using var clinic = new Clinic(Store.Sqlite, _twilio.Settings);
        await clinic.MoveAsync(await clinic.WithAnaAsync(), "09:20");
        var ours = _twilio.Taken.Single();
        using var http = new HttpClient(new Redirect(_twilio.Url));

        await MessageResource.CreateAsync(
            new(Ana),
            from: new(FakeTwilio.From),
            body: ours.Body,
            validityPeriod: 80 * 60,
            statusCallback: new(ours.Fields["StatusCallback"]),
            client: new TwilioRestClient(
                FakeTwilio.Account, FakeTwilio.Secret, httpClient: new Twilio.Http.SystemNetHttpClient(http)));

        Assert.Equal(_twilio.Taken.ElementAt(1).Fields, ours.Fields);
        Assert.Matches(
            @"^Elm Street: your time has moved from 09:00 to 09:20\. Reply YES, or NO if you can't\. "
            + @"https://clinic\.example/#s/\w{22}$",
            ours.Body);
    }

    [SkippableTheory, OnBothStores]
    public async Task Reports_count_in_any_order_and_a_failure_puts_the_client_on_the_list_to_phone(Store store)
    {
        await using var clinic = new Clinic(store, _twilio.Settings);
        var desk = await clinic.WithAnaAsync();
        await clinic.MoveAsync(desk, "09:20");
        Assert.Equal("sent: sms sent", await desk.DeliveryAsync());

        await ReportAsync(clinic, "undelivered", "sent", "queued");
        Assert.Equal("failed: sms failed undelivered", await desk.DeliveryAsync());
        Assert.Equal(["ana"], await desk.ToPhoneAsync());

        await ReportAsync(clinic, "delivered", "sending", "failed");
        Assert.Equal("delivered: sms delivered", await desk.DeliveryAsync());
        Assert.Empty(await desk.ToPhoneAsync());

        await TwilioCalls.ReplyAsync(clinic.Service.Http, Ana, "Yes!");
        Assert.Equal("confirmed: sms delivered", await desk.DeliveryAsync());
        Assert.Single(_twilio.Attempts);
    }

    [Fact]
    public async Task A_rebooking_names_the_date_that_it_replaces_and_asks_for_no_answer()
    {
        await using var clinic = new Clinic(Store.Sqlite, _twilio.Settings);
        var desk = await clinic.WithAnaAsync();

        await desk.SayAsync("rebooked", "ana", new { appointment = "2026-03-12T11:00" });
        await clinic.SettleAsync();

        Assert.Contains("from 09:00 on 9 Mar to 11:00 on 12 Mar. http", _twilio.Taken.Single().Body);
        Assert.Equal(Clinic.Moment("09:00"), clinic.Receiver.Taken.Single().Data.Time("rebookedFrom"));
    }

    [SkippableTheory, OnBothStores]
    public async Task A_reply_from_a_shared_number_answers_the_last_text_and_is_shown_beside_the_others(Store store)
    {
        await using var clinic = new Clinic(store, _twilio.Settings);
        var desk = await clinic.WithAnaAsync();
        foreach (var (id, phone, time) in new[] { ("stranger", "+31687654321", "09:40"), ("twin", Ana, "10:00") })
        {
            await desk.SayAsync("added", id, new { client = new { contact = new { phone } } });
            await clinic.MoveAsync(desk, time, id);
        }

        await clinic.JumpToAsync("08:01");
        await clinic.MoveAsync(desk, "09:20");

        await TwilioCalls.ReplyAsync(clinic.Service.Http, Ana, "can't come", sid: "SM1");
        await TwilioCalls.ReplyAsync(clinic.Service.Http, Ana, "can't come", sid: "SM1");

        var day = await desk.DayAsync();
        Assert.Equal(["ana"], day.Ids().Where(id => day.Record(id)["absent"] is not null));
        Assert.Equal(
            ["twin: can't come"],
            day.Ids().SelectMany(id => day.Ticket(id).All("texts").Select(each => $"{id}: {each["text"]}")));
    }

    [SkippableTheory, OnBothStores]
    public async Task A_report_that_comes_before_the_answer_stands(Store store)
    {
        await using var clinic = new Clinic(store, _twilio.Settings);
        _twilio.Answer = async text =>
        {
            await TwilioCalls.ReportAsync(clinic.Service.Http, text, "failed", 30006);
            return (201, null);
        };
        var desk = await clinic.WithAnaAsync();

        await clinic.MoveAsync(desk, "09:20");

        Assert.Equal("failed: sms failed undelivered", await desk.DeliveryAsync());
        Assert.Equal(["ana"], await desk.ToPhoneAsync());
    }

    [SkippableTheory]
    [InlineData(Store.Sqlite, 400, 21211, 1, "refused")]
    [InlineData(Store.Sqlite, 401, 20003, 1, "refused")]
    [InlineData(Store.Sqlite, 504, null, 2, "unknown")]
    [InlineData(Store.Sqlite, FakeTwilio.HangUp, null, 2, "unknown")]
    [InlineData(Store.Postgres, FakeTwilio.HangUp, null, 2, "unknown")]
    public async Task A_refusal_is_tried_once_and_what_may_have_gone_twice(
        Store store, int status, int? code, int tries, string reason)
    {
        await using var clinic = new Clinic(store, _twilio.Settings);
        _twilio.AnswerWith(status, code);
        var desk = await clinic.WithAnaAsync();
        await clinic.MoveAsync(desk, "09:20");

        foreach (var time in "08:01 08:02 08:03 08:04".Split())
        {
            await clinic.JumpToAsync(time);
        }

        Assert.Equal((tries, $"failed: sms failed {reason}"), (_twilio.Attempts.Count, await desk.DeliveryAsync()));
        Assert.Equal(["ana"], await desk.ToPhoneAsync());
        Assert.DoesNotContain(clinic.Service.Logs, line => line.Text.Contains("12345678", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_report_shows_that_a_text_without_an_answer_went()
    {
        await using var clinic = new Clinic(Store.Sqlite, _twilio.Settings);
        _twilio.AnswerWith(FakeTwilio.HangUp);
        var desk = await clinic.WithAnaAsync();
        await clinic.MoveAsync(desk, "09:20");

        await ReportAsync(clinic, "sent");
        await clinic.JumpToAsync("08:05");

        Assert.Equal((1, "sent: sms sent"), (_twilio.Attempts.Count, await desk.DeliveryAsync()));
    }

    [SkippableTheory]
    [InlineData(Store.Sqlite, 429)]
    [InlineData(Store.Postgres, 503)]
    public async Task A_busy_provider_is_tried_until_it_takes_the_text_and_meanwhile_the_desk_phones(Store store, int status)
    {
        await using var clinic = new Clinic(store, [.. _twilio.Settings, ("MaxMessagesPerDay", "1")]);
        _twilio.AnswerWith(status, 20000 + status);
        var desk = await clinic.WithAnaAsync();
        await clinic.MoveAsync(desk, "09:20");
        await clinic.JumpToAsync("08:01");
        Assert.Equal("queued: sms queued noAnswer", await desk.DeliveryAsync());
        Assert.Empty(await desk.ToPhoneAsync());
        await clinic.JumpToAsync("08:02");
        Assert.Equal(["ana"], await desk.ToPhoneAsync());

        _twilio.AnswerWith(201);
        await clinic.JumpToAsync("08:03");

        Assert.Equal((1, "sent: sms sent"), (_twilio.Taken.Count, await desk.DeliveryAsync()));
        Assert.Empty(await desk.ToPhoneAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_opt_out_counts_in_the_answer_or_in_a_report(bool isInAnswer)
    {
        await using var clinic = new Clinic(Store.Sqlite, _twilio.Settings);
        _twilio.AnswerWith(isInAnswer ? 400 : 201, isInAnswer ? 21610 : null);
        var desk = await clinic.WithAnaAsync();
        await clinic.MoveAsync(desk, "09:20");
        if (!isInAnswer)
        {
            await TwilioCalls.ReportAsync(clinic.Service.Http, _twilio.Attempts.Single(), "failed", 21610);
        }

        await clinic.MoveAsync(desk, "09:40");

        Assert.Equal((1, "failed: sms failed stopped"), (_twilio.Attempts.Count, await desk.DeliveryAsync()));
    }

    [Fact]
    public async Task A_text_goes_without_reports_where_Twilio_cannot_call_back()
    {
        await using var clinic = new Clinic(Store.Sqlite, _twilio.Settings);
        _twilio.Answer = text =>
            Task.FromResult<(int, int?)>(text.Fields.ContainsKey("StatusCallback") ? (400, 21609) : (201, null));

        await clinic.MoveAsync(await clinic.WithAnaAsync(), "09:20");

        Assert.Single(_twilio.Taken);
    }

    [Fact]
    public async Task Only_a_signed_request_counts()
    {
        await using var clinic = new Clinic(Store.Sqlite, _twilio.Settings);
        var desk = await clinic.WithAnaAsync();
        await clinic.MoveAsync(desk, "09:20");
        Dictionary<string, string> fields = new() { ["From"] = Ana, ["Body"] = "yes", ["MessageStatus"] = "delivered" };
        var (replies, http) = ($"{FakeTwilio.PublicUrl}/v1/sms/replies", clinic.Service.Http);

        HttpStatusCode[] answers =
        [
            await TwilioCalls.CallAsync(http, replies, "another-token", fields),
            await TwilioCalls.CallAsync(http, _twilio.Taken.Single().Fields["StatusCallback"], "another-token", fields),
            await TwilioCalls.CallAsync(http, "https://other.example/v1/sms/replies", FakeTwilio.Secret, fields),
            await TwilioCalls.CallAsync(http, $"{replies}?account=nobody", FakeTwilio.Secret, fields),
            (await http.PostAsync("/v1/sms/replies", new FormUrlEncodedContent(fields))).StatusCode,
        ];

        Assert.All(answers, status => Assert.Equal(HttpStatusCode.Forbidden, status));
        Assert.Equal("sent: sms sent", await desk.DeliveryAsync());
        Assert.Equal(
            HttpStatusCode.OK,
            await TwilioCalls.CallAsync(http, "https://clinic.example:443/v1/sms/replies", FakeTwilio.Secret, fields));
    }

    private async Task ReportAsync(Clinic clinic, params string[] statuses)
    {
        foreach (var status in statuses)
        {
            Assert.Equal(
                HttpStatusCode.OK, await TwilioCalls.ReportAsync(clinic.Service.Http, _twilio.Attempts.Single(), status));
        }

        await clinic.SettleAsync();
    }

    /// <summary>Takes the SDK's requests to the stand-in, and nowhere else.</summary>
    private sealed class Redirect(string url) : DelegatingHandler(new SocketsHttpHandler())
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            request.RequestUri = new(url + request.RequestUri!.PathAndQuery);
            return base.SendAsync(request, cancellationToken);
        }
    }
}

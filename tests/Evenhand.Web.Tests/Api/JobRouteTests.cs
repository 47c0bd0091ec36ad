using System.Text.Json.Nodes;

namespace Evenhand.Web.Tests.Api;

/// <summary>The jobs in examples/jobs as a program does them: it has the file read, and sends the instance on with parameters.</summary>
public sealed class JobRouteTests
{
    [Fact]
    public async Task AnEstateIsSettledWithPaymentsAndPassesItsCheck()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        string estate = await InstanceOfAsync(server, "estate.csv");
        JsonNode result = await server.AskAsync("api/divide?cash=40000&max_payment=any", estate);
        string both = $$"""{"instance": {{estate}}, "allocation": {{result}} }""";

        Assert.Equal("""{"Ann":"175000","Ben":"145300","Cara":"-280300"}""", result["money"]!.ToJsonString());
        Assert.True((bool)(await server.AskAsync("api/check?cash=40000&max_payment=any", both))["passed"]!);
        Assert.False((bool)(await server.AskAsync("api/check?cash=40000&max_payment=1000", both))["passed"]!);
    }

    [Fact]
    public async Task AStudentIsToldWhatTheLotteryGaveHer()
    {
        const string Places = "copies=5&max_items=1";
        await using RunningServer server = await RunningServer.StartAsync();
        string projects = await InstanceOfAsync(server, "projects.csv");
        JsonNode result = await server.AskAsync($"api/divide?rule=lottery&seed=3+17+22&{Places}", projects);
        (string student, string project, JsonNode? chance) = result["chances"]!.AsObject()
            .SelectMany(own => own.Value!.AsObject().Select(entry => (Student: own.Key, Project: entry.Key, entry.Value)))
            .First(entry => (string?)result["allocation"]![entry.Student]![0] != entry.Project);

        JsonNode answer = await server.AskAsync(
            $"api/why?person={student}&item={project}&{Places}", $$"""{"instance": {{projects}}, "allocation": {{result}} }""");

        Assert.Equal(("draw", "3 17 22", (string?)chance), ((string?)answer["reason"], (string?)answer["seed"], (string?)answer["chance"]));
    }

    [Fact]
    public async Task ChoresComeWithAnAlternativeUnlessItIsDeclined()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        string chores = await InstanceOfAsync(server, "chores.csv");
        JsonNode result = await server.AskAsync("api/divide", chores);
        JsonArray points = (await server.AskAsync("api/tradeoff", chores))["points"]!.AsArray();

        Assert.Equal(("-49", "-50"), ((string?)result["welfare"], (string?)result["alternative"]!["welfare"]));
        Assert.Null((await server.AskAsync("api/divide?no_advice=true", chores))["alternative"]);
        Assert.Equal(["-49 4/65", "-50 0"], points.Select(point => $"{point!["welfare"]} {point["greatest_envy"]}"));
    }

    [Fact]
    public async Task ARotaIsDividedAgainAndBecomesACalendar()
    {
        const string Divide = "api/divide?copies=2&max_per_day=1";
        await using RunningServer server = await RunningServer.StartAsync();
        string rota = await InstanceOfAsync(server, "rota.csv");
        JsonNode first = await server.AskAsync(Divide, rota);
        JsonNode again = await server.AskAsync($"{Divide}&without=Ben", $$"""{"instance": {{rota}}, "previous": {{first}} }""");
        using HttpResponseMessage calendar = await server.PostAsync($"{Divide}&format=ics&person=Ben", rota);

        int bens = first["allocation"]!["Ben"]!.AsArray().Count;
        Assert.Equal([bens, 56], [again["changes"]!["gone"]!.AsArray().Count, (int)again["summary"]!["assignments"]!]);
        Assert.Equal("text/calendar", calendar.Content.Headers.ContentType?.MediaType);
        Assert.Equal(bens + 1, (await calendar.Content.ReadAsStringAsync(RunningServer.Token)).Split("BEGIN:VEVENT").Length);
    }

    [Fact]
    public async Task PinsRepeatAndLoadsAreEvened()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode result = await server.AskAsync(
            "api/divide?copies=3&even_loads=true&pin=Reviewer 02=4&pin=Reviewer 07=9", await InstanceOfAsync(server, "reviews.csv"));

        Assert.Equal("""[["Reviewer 02","4"],["Reviewer 07","9"]]""", result["pinned"]!.ToJsonString());
        Assert.Equal((5, 6), ((int)result["summary"]!["fewest_items"]!, (int)result["summary"]!["most_items"]!));
    }

    [Fact]
    public async Task ProjectsKeepTheirMinimum()
    {
        await using RunningServer server = await RunningServer.StartAsync();
        JsonNode result = await server.AskAsync(
            "api/divide?copies=5&min_copies=3&max_items=1&by_item=true", await InstanceOfAsync(server, "projects.csv"));

        Assert.Equal("83", (string?)result["welfare"]);
        Assert.All(result["by_item"]!.AsObject(), project => Assert.InRange(project.Value!.AsArray().Count, 3, 5));
    }

    private static async Task<string> InstanceOfAsync(RunningServer server, string job)
    {
        string file = await File.ReadAllTextAsync(Path.Join(AppContext.BaseDirectory, "jobs", job), RunningServer.Token);
        return (await server.AskAsync("api/inspect", file))["instance"]!.ToJsonString();
    }
}

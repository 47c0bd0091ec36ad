using System.Text.Json;
using System.Text.Json.Nodes;
using Evenhand.Web.Groups.Model;

namespace Evenhand.Web.Tests.Groups;

/// <summary>A server that keeps its groups in a new folder, and always draws the same seed.</summary>
public abstract class GroupTest : IAsyncLifetime
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("evenhand-groups-");
    private RunningServer? server;

    internal string Folder => Path.Combine(scratch.FullName, "data");

    internal GroupClient Api { get; private set; } = null!;

    internal Uri Url => server!.Url;

    public virtual async ValueTask InitializeAsync() => await RestartAsync();

    public virtual async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await StopAsync();
        scratch.Delete(recursive: true);
    }

    internal static string[] Names(JsonNode? list) => list.Deserialize<string[]>()!;

    internal static void AssertJson(string expected, JsonNode? actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual?.ToJsonString());

    /// <summary>One of examples/jobs that has a row for each item and a column for each person.</summary>
    internal static (string[] People, string[] Items, string[][] Values) Job(string name)
    {
        Instance job = Formats.InstanceReader.ReadFile(Path.Combine(AppContext.BaseDirectory, "Groups", "jobs", name)).Instance;
        string[] Row(int agent) => [.. job.Items.Select((_, item) => job.Value(agent, item).ToString())];
        return ([.. job.Agents], [.. job.Items], [.. job.Agents.Select((_, agent) => Row(agent))]);
    }

    internal async Task RestartAsync(GroupOptions? groups = null, WebServerOptions? options = null)
    {
        await StopAsync();
        server = await RunningServer.StartWithAsync((options ?? new()) with { Groups = groups ?? new(Folder) { DrawSeed = () => "7" } });
        Api = new(server.Url);
    }

    internal async Task StopAsync()
    {
        Api?.Dispose();
        await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
        server = null;
    }
}

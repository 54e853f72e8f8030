namespace ChipScript.Language.Hosting;

/// <summary>
/// Threads with room for the deepest scripts that the limits allow. Stack that is not used costs only address space.
/// </summary>
internal static class DeepStack
{
    private const int Size = 512 << 20;

    public static Thread Start(Action work)
    {
        var thread = new Thread(() => work(), Size) { IsBackground = true };
        thread.Start();
        return thread;
    }

    public static Task<T> Run<T>(Func<T> work, CancellationToken token = default)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Start(() =>
        {
            using var watch = Cancellation.Watch(token);
            try
            {
                result.SetResult(work());
            }
            catch (Exception error)
            {
                result.SetException(error);
            }
        });
        return result.Task;
    }
}

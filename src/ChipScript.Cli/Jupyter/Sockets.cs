using System.Net.Sockets;
using System.Text;
using ChipScript.Cli.Terminal;
using NetMQ;
using NetMQ.Sockets;

namespace ChipScript.Cli.Jupyter;

/// <summary>The kernel's sockets. One thread of their own uses them, and any other may hand it a message.</summary>
internal sealed class Sockets : IDisposable
{
    private const int NoLimit = 0;

    private static readonly TimeSpan TimeForLastMessages = TimeSpan.FromMilliseconds(500);

    private readonly WireFormat wire;
    private readonly Dictionary<Channel, NetMQSocket> sockets = [];
    private readonly NetMQQueue<(Channel Channel, byte[][] Frames)> outbox = new();
    private readonly NetMQPoller poller = [];

    public Sockets(Connection connection)
    {
        wire = new WireFormat(connection);
        foreach (var channel in Enum.GetValues<Channel>())
            sockets[channel] = Bind(connection, channel);
    }

    /// <summary>Starts to hand on what arrives, on the sockets' thread.</summary>
    public void Listen(Action<Message> receive)
    {
        foreach (var (channel, socket) in sockets.Where(entry => entry.Key != Channel.IOPub))
        {
            socket.ReceiveReady += (_, _) => Receive(channel, receive);
            poller.Add(socket);
        }

        outbox.ReceiveReady += (_, _) => SendWaiting();
        poller.Add(outbox);
        poller.RunAsync("sockets", isBackgroundThread: true);
    }

    public void Reply(Message request, object content) =>
        outbox.Enqueue((request.Channel, wire.Write(request.Route, request.ReplyType, request, content)));

    /// <summary>Tells every client of something that a request has caused.</summary>
    public void Publish(Message? cause, string type, object content) =>
        outbox.Enqueue((Channel.IOPub, wire.Write([Encoding.ASCII.GetBytes(type)], type, cause, content)));

    public void Dispose()
    {
        poller.Dispose();
        SendWaiting();
        foreach (var socket in sockets.Values)
            socket.Dispose();
        outbox.Dispose();

        // NetMQ's own threads do the sending, and only this waits for them.
        Task.Run(() => NetMQConfig.Cleanup(block: true)).Wait(TimeForLastMessages);
    }

    private static NetMQSocket Bind(Connection connection, Channel channel)
    {
        NetMQSocket socket = channel == Channel.IOPub ? new PublisherSocket() : new RouterSocket();

        // At its limit a socket would drop output, or the word that a cell is done.
        socket.Options.SendHighWatermark = NoLimit;
        socket.Options.Linger = TimeForLastMessages;
        socket.Options.IPv4Only = !connection.IsVersion6;

        // A client that connects again keeps its name, and must get the replies.
        if (socket is RouterSocket)
            socket.Options.RouterHandover = true;
        try
        {
            socket.Bind(connection.EndPoint(channel));
            return socket;
        }
        catch (Exception error) when (error is NetMQException or SocketException)
        {
            string cause = error.GetBaseException().Message;
            throw new ChipFiringException($"cannot listen at {connection.EndPoint(channel)}: {cause}");
        }
    }

    private void Receive(Channel channel, Action<Message> receive)
    {
        List<byte[]> frames = [];
        if (!sockets[channel].TryReceiveMultipartBytes(ref frames))
            return;
        try
        {
            if (channel == Channel.HB)
                sockets[channel].SendMultipartBytes(frames);
            else if (channel != Channel.Stdin)
                receive(wire.Read(channel, frames));
        }
        catch (InvalidDataException error)
        {
            Streams.Warn($"a message was ignored: {error.Message}");
        }
    }

    private void SendWaiting()
    {
        while (outbox.TryDequeue(out var message, TimeSpan.Zero))
            sockets[message.Channel].SendMultipartBytes(message.Frames);
    }
}

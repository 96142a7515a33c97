package io.lzfa.dropin.hosts;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpContentCompressor;
import io.netty.handler.codec.http.HttpContentDecompressor;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Netty's HTTP server writes the body in pieces, and its client reads it in others. */
final class NettyHost implements Host {
  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws Exception {
    ChannelHandler answer =
        new SimpleChannelInboundHandler<LastHttpContent>() {
          @Override
          protected void channelRead0(ChannelHandlerContext context, LastHttpContent end) {
            HttpResponse head =
                new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
            HttpUtil.setTransferEncodingChunked(head, true);
            context.write(head);
            PlainHttp.piecesOf(Host.textOf(rows))
                .forEach(
                    piece ->
                        context.writeAndFlush(
                            new DefaultHttpContent(Unpooled.wrappedBuffer(piece))));
            context.writeAndFlush(LastHttpContent.EMPTY_LAST_CONTENT);
          }
        };
    EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
    try {
      Channel server =
          new ServerBootstrap()
              .group(loop)
              .channel(NioServerSocketChannel.class)
              .childHandler(pipeline(new HttpServerCodec(), new HttpContentCompressor(), answer))
              .bind(PlainHttp.ANY_LOOPBACK_PORT)
              .sync()
              .channel();
      return PlainHttp.fetch(((InetSocketAddress) server.localAddress()).getPort(), codec);
    } finally {
      loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).sync();
    }
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws Exception {
    CompletableFuture<byte[]> body = new CompletableFuture<>();
    ChannelHandler collect =
        new SimpleChannelInboundHandler<FullHttpResponse>() {
          @Override
          protected void channelRead0(ChannelHandlerContext context, FullHttpResponse response) {
            body.complete(ByteBufUtil.getBytes(response.content()));
          }

          @Override
          public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            body.completeExceptionally(cause);
          }
        };
    EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
    try (PlainHttp server = new PlainHttp(codec, written)) {
      new Bootstrap()
          .group(loop)
          .channel(NioSocketChannel.class)
          .handler(
              pipeline(
                  new HttpClientCodec(),
                  new HttpContentDecompressor(0),
                  new HttpObjectAggregator(1 << 24),
                  collect))
          .connect(server.address())
          .sync()
          .channel()
          .writeAndFlush(new DefaultFullHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.GET, "/"));
      return Host.rowsOf(body.get(5, TimeUnit.MINUTES));
    } finally {
      loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).sync();
    }
  }

  private static ChannelHandler pipeline(ChannelHandler... handlers) {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel.pipeline().addLast(handlers);
      }
    };
  }
}

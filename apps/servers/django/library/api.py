import itertools
import time

from django.contrib.auth.models import User
from django.http import FileResponse, StreamingHttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework import permissions, routers, serializers, viewsets
from rest_framework.authtoken.views import obtain_auth_token
from rest_framework.decorators import action, api_view

from .models import Book


class BookSerializer(serializers.ModelSerializer):
    class Meta:
        model = Book
        fields = "__all__"


class UserSerializer(serializers.ModelSerializer):
    class Meta:
        model = User
        fields = ["id", "username"]


class BookViewSet(viewsets.ModelViewSet):
    queryset = Book.objects.all()
    serializer_class = BookSerializer
    permission_classes = [permissions.IsAuthenticated]
    filterset_fields = {"genre": ["exact", "in"], "title": ["icontains"]}

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True)
    def download(self, request, pk):
        return FileResponse(self.get_object().cover.open())


class UserViewSet(viewsets.ReadOnlyModelViewSet):
    queryset = User.objects.order_by("id")
    serializer_class = UserSerializer


class TickSerializer(serializers.Serializer):
    n = serializers.IntegerField()


@extend_schema(responses={(200, "text/event-stream"): TickSerializer})
@api_view()
def ticks(request):
    def events():
        for n in itertools.count():
            yield f'data: {{"n": {n}}}\n\n'
            time.sleep(0.01)

    return StreamingHttpResponse(events(), content_type="text/event-stream")


router = routers.SimpleRouter()
router.register("books", BookViewSet)
router.register("users", UserViewSet)

urlpatterns = router.urls + [
    path("login/", obtain_auth_token),
    path("ticks/", ticks),
    path("schema/", SpectacularAPIView.as_view()),
]
